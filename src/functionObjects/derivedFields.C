// SPDX-License-Identifier: GPL-3.0-or-later

#include "derivedFields.H"

#include "mathematicalConstants.H"
#include "outputs.H"
#include "problems.H"
#include "schemeTrial.H"

namespace Foam::taylorGauss
{

namespace
{

// In each of these, g.xy() is the derivative of Uy in x

vector vorticityOf(const tensor& g)
{
    return {g.yz() - g.zy(), g.zx() - g.xz(), g.xy() - g.yx()};
}

scalar secondInvariantOf(const tensor& g)
{
    return (sqr(tr(g)) - (g && g.T())) / 2;
}

//- The middle eigenvalue of S S + W W, by the trigonometric solution of its
//  cubic. OpenFOAM's eigenValues drops off-diagonal terms under a fixed size,
//  which is wrong for a slow flow.
scalar lambda2Of(const tensor& g)
{
    const vector spin = vorticityOf(g) / 2;
    const symmTensor sum =
        innerSqr(symm(g)) + sqr(spin) - magSqr(spin) * symmTensor::I;
    const scalar mean = tr(sum) / 3;
    const scalar radius = mag(dev(sum)) / std::sqrt(scalar(6));
    if (radius < VSMALL)
    {
        return mean;
    }
    const scalar cosine = std::clamp<scalar>(det(dev(sum) / radius) / 2, -1, 1);
    return mean +
           2 * radius *
               std::cos(
                   (std::acos(cosine) - constant::mathematical::twoPi) / 3);
}

scalar strainRateOf(const tensor& g)
{
    return std::sqrt(scalar(2)) * mag(symm(g));
}

scalar divergenceOf(const tensor& g)
{
    return tr(g);
}

//- Write a function of the gradient. It is applied to the boundary faces as to
//  the cells, so that no patch is evaluated.
template<auto Of, int Degree>
void writeDerived(const volTensorField& gradU, const word& name)
{
    using Type = decltype(Of(tensor()));
    const auto fill = [](UList<Type>& values, const UList<tensor>& gradients)
    { std::transform(gradients.begin(), gradients.end(), values.begin(), Of); };

    auto output = newField<volField<Type>>(
        gradU.mesh(), name, pow(gradU.dimensions(), Degree));
    fill(output.ref().primitiveFieldRef(), gradU.primitiveField());
    forAll(gradU.boundaryField(), patchi)
    {
        fill(
            output.ref().boundaryFieldRef()[patchi],
            gradU.boundaryField()[patchi]);
    }
    writeIfFinite(output());
}

const std::array<derivedField, 5> derivedFields{
    {{"vorticity", writeDerived<vorticityOf, 1>},
     {"Q", writeDerived<secondInvariantOf, 2>},
     {"Lambda2", writeDerived<lambda2Of, 2>},
     {"strainRate", writeDerived<strainRateOf, 1>},
     {"divergence", writeDerived<divergenceOf, 1>}}};

} // namespace

word derivedField::fieldName(const word& velocity) const
{
    const word kind(name);
    if (kind == "divergence")
    {
        return "div(" + velocity + ')';
    }
    return velocity == "U" ? kind : word(kind + '(' + velocity + ')');
}

const derivedField& derivedFieldNamed(const string& name)
{
    std::string accepted;
    for (const derivedField& field : derivedFields)
    {
        if (name == field.name)
        {
            return field;
        }
        accepted += (accepted.empty() ? "" : ", ") + std::string(field.name);
    }
    refuse(
        "Unknown name '" + name + "' in 'derived'. It accepts " + accepted +
        ".");
}

} // namespace Foam::taylorGauss
