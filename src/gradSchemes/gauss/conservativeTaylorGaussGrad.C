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
                cells[celli] = cells[celli] || !fit.placed.suitsGaussSum(
                                                   patch.index(), fit.geometry);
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
        return geometryCache(fit.geometry.mesh())
            .get<unfittedSums>(fit.placed.key(), fit);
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
