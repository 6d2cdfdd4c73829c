// SPDX-License-Identifier: GPL-3.0-or-later

#include "conservativeTaylorGaussGrad.H"

#include "assembledOperator.H"
#include "boundaryGradient.H"
#include "gaussSum.H"
#include "robustTaylorGaussGrad.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

makeGradScheme(conservativeTaylorGaussGrad);

namespace
{

//- True if the fit takes a patch's values just as the Gauss sum does
bool isFittedAlike(const operatorRows& fit, const label patchi)
{
    const patchPlacement where = fit.placed.patches[patchi];
    const patchGeometry& patch = fit.geometry.patch(patchi);
    return !where.excluded && !patch.isShared &&
           fit.geometry.patches().kind(patchi) != patchKind::interface &&
           where.at != valueAt::wedge && where.at != valueAt::directional &&
           !(where.fixesNormalPart && patch.isSkewed);
}

//- Only the cells that were not fitted with the weights beta S are summed
struct unfittedSums : plainSums
{
    static std::vector<bool> cellsOf(const operatorRows& fit)
    {
        const List<cellRule> rules = fit.rules();
        std::vector<bool> cells(rules.size());
        forAll(rules, celli)
        {
            cells[celli] = rules[celli] != cellRule::usual &&
                           rules[celli] != cellRule::centredFace;
        }
        for (const fvPatch& patch : fit.geometry.mesh().boundary())
        {
            for (const label celli : patch.faceCells())
            {
                cells[celli] =
                    cells[celli] || !isFittedAlike(fit, patch.index());
            }
        }
        return cells;
    }

    explicit unfittedSums(const operatorRows& fit)
        : plainSums(fit.geometry, linePoint::intersection, cellsOf(fit))
    {
    }

    static const plainSums& of(const operatorRows& fit)
    {
        std::string key;
        for (const patchPlacement where : fit.placed.patches)
        {
            key +=
                {char(where.at), char(where.excluded),
                 char(where.fixesNormalPart)};
        }
        return geometryCache(fit.geometry.mesh()).get<unfittedSums>(key, fit);
    }
};

} // namespace

template<class Type>
conservativeTaylorGaussGrad<Type>::conservativeTaylorGaussGrad(
    const fvMesh& mesh, Istream& entry)
    : fv::gradScheme<Type>(mesh),
      options_(typeName, robustTaylorGaussGrad<Type>::definition())
{
    entryReader reader(entry);
    options_.inheritBoundary(reader.outerOption());
    options_.read(reader, mesh);

    // Under its own name, the inner gradient shares its coefficients
    options_.name = robustTaylorGaussGrad<Type>::typeName_();
}

template<class Type>
tmp<volField<gradientOf<Type>>> conservativeTaylorGaussGrad<Type>::calcGrad(
    const volField<Type>& field, const word& name) const
{
    logSelection(field.mesh(), typeName + options_.placementText(field.mesh()));

    const assembledOperator<Type> fit(options_, field);
    auto inner = newGradient<gradientOf<Type>>(field, name);
    fit.apply(inner.ref().data());
    evaluateConstraints(field, inner.ref());

    return gaussSum(
        field, inner,
        {fit.geometry, fit.placed, linePoint::intersection,
         unfittedSums::of(fit), farFeet::of(fit.geometry)},
        name);
}

} // namespace Foam::taylorGauss
