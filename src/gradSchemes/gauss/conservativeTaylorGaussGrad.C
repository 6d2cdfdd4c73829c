// SPDX-License-Identifier: GPL-3.0-or-later

#include "conservativeTaylorGaussGrad.H"

#include "gaussSum.H"
#include "robustTaylorGaussGrad.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

makeGradScheme(conservativeTaylorGaussGrad);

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
    return gaussSum(
        field, gradientField(options_, field, name),
        {options_, linePoint::intersection, true}, name);
}

} // namespace Foam::taylorGauss
