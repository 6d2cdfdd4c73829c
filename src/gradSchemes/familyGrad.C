// SPDX-License-Identifier: GPL-3.0-or-later

#include "familyGrad.H"

#include "assembledOperator.H"
#include "boundaryGradient.H"

namespace Foam::taylorGauss
{

template<class Type>
familyGrad<Type>::familyGrad(const fvMesh& mesh, Istream& entry)
    : wholeGradScheme<Type>(mesh),
      options_(
          std::make_shared<schemeOptions>(schemeOptions::from(entry, mesh)))
{
}

template<class Type>
const word& familyGrad<Type>::type() const
{
    return options_->name;
}

template<class Type>
tmp<volField<gradientOf<Type>>>
familyGrad<Type>::calcGrad(const volField<Type>& field, const word& name) const
{
    return gradientField(*options_, field, name);
}

template<class Type>
void familyGrad<Type>::calcGrad(
    volField<gradientOf<Type>>& result, const volField<Type>& field) const
{
    const assembledOperator<Type> op(*options_, field);
    op.apply(result.primitiveFieldRef().data());
    setBoundaryGradient(field, op.placed, result);
}

template class familyGrad<scalar>;
template class familyGrad<vector>;

} // namespace Foam::taylorGauss
