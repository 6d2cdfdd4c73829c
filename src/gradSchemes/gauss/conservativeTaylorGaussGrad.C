// SPDX-License-Identifier: GPL-3.0-or-later

#include "conservativeTaylorGaussGrad.H"

#include "assembledOperator.H"
#include "boundaryGradient.H"
#include "gaussSum.H"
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
    unfittedCells(const meshGeometry& geometry, const operatorRows& fit)
        : summedCells(geometry, find(fit))
    {
    }

    static std::vector<char> find(const operatorRows& fit)
    {
        std::vector<char> cells;
        for (const cellRule rule : fit.rules())
        {
            cells.push_back(
                char(rule != cellRule::usual && rule != cellRule::centredFace));
        }
        for (const boundarySlot& face : fit.geometry.faces())
        {
            cells[face.cell] =
                char(cells[face.cell] || !fit.placed.suitsGaussSum(face.patch));
        }
        return cells;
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
    options_.name = "robustTaylorGauss";
}

template<class Type>
tmp<volField<gradientOf<Type>>> conservativeTaylorGaussGrad<Type>::calcGrad(
    const volField<Type>& field, const word& name) const
{
    const std::string entry =
        this->type() + options_.placementText(field.mesh());
    logSelection(field.mesh(), entry);
    return onceForPressure<Type>(
        field, name, entry, [&] { return sum(field, name); });
}

template<class Type>
tmp<volField<gradientOf<Type>>> conservativeTaylorGaussGrad<Type>::sum(
    const volField<Type>& field, const word& name) const
{
    const assembledOperator<Type> fit(options_, field);
    auto inner = newGradient<gradientOf<Type>>(field, name);
    fit.apply(inner.ref().data());
    evaluateConstraints(field, inner.ref());

    // Fields with the same key have the same cells to sum.
    std::vector<std::pair<patchPlacement, bool>> key(fit.placed.patches.size());
    forAll(fit.placed.patches, patchi)
    {
        key[patchi] = {
            fit.placed.patches[patchi], fit.placed.suitsGaussSum(patchi)};
    }
    return gaussSum(
        field, inner,
        {fit.placed, linePoint::intersection,
         fit.geometry.template cachedOn<unfittedCells>(nullptr, key, fit)},
        name);
}

template class conservativeTaylorGaussGrad<scalar>;
template class conservativeTaylorGaussGrad<vector>;

} // namespace Foam::taylorGauss
