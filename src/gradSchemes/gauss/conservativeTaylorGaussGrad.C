// SPDX-License-Identifier: GPL-3.0-or-later

#include "conservativeTaylorGaussGrad.H"

#include "assembledOperator.H"
#include "boundaryGradient.H"
#include "gaussSum.H"
#include "robustTaylorGaussGrad.H"
#include "setUpLog.H"
#include "sharedGradient.H"

namespace Foam::taylorGauss
{

makeGradScheme(conservativeTaylorGaussGrad);

namespace
{

//- Only the cells that were not fitted with the weights beta S are summed.
struct unfittedCells : summedCells
{
    //- Fields with the same key have the same such cells.
    static auto keyOf(const operatorRows& fit)
    {
        std::vector<std::pair<patchPlacement, bool>> key;
        key.reserve(fit.placed.patches.size());
        forAll(fit.placed.patches, patchi)
        {
            key.emplace_back(
                fit.placed.patches[patchi], fit.placed.suitsGaussSum(patchi));
        }
        return key;
    }

    unfittedCells(const meshGeometry& geometry, const operatorRows& fit)
    {
        for (const cellRule rule : fit.rules())
        {
            isSummed.push_back(
                char(rule != cellRule::usual && rule != cellRule::centredFace));
        }
        for (const fvPatch& patch : geometry.mesh().boundary())
        {
            const bool suits = fit.placed.suitsGaussSum(patch.index());
            for (const label celli : patch.faceCells())
            {
                isSummed[celli] = char(isSummed[celli] || !suits);
            }
        }
        findFaces(geometry.mesh());
    }
};

} // namespace

template<class Type>
conservativeTaylorGaussGrad<Type>::conservativeTaylorGaussGrad(
    const fvMesh& mesh, Istream& entry)
    : wholeGradScheme<Type>(mesh),
      options_(
          schemeOptions::from(entry, mesh, findScheme("robustTaylorGauss")))
{
    // Under its own name, the inner gradient shares its coefficients
    options_.name = robustTaylorGaussGrad<Type>::typeName_();
}

template<class Type>
tmp<volField<gradientOf<Type>>> conservativeTaylorGaussGrad<Type>::calcGrad(
    const volField<Type>& field, const word& name) const
{
    const std::string entry = typeName + options_.placementText(field.mesh());
    logSelection(field.mesh(), entry);

    const auto sum = [&]
    {
        const assembledOperator<Type> fit(options_, field);
        auto inner = newGradient<gradientOf<Type>>(field, name);
        fit.apply(inner.ref().data());
        evaluateConstraints(field, inner.ref());

        const auto key = unfittedCells::keyOf(fit);
        return gaussSum(
            field, inner,
            {fit.placed, linePoint::intersection,
             fit.geometry.template cachedOn<unfittedCells>(nullptr, key, fit)},
            name);
    };
    return onceForPressure<Type>(field, name, entry, sum);
}

} // namespace Foam::taylorGauss
