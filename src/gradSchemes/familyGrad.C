// SPDX-License-Identifier: GPL-3.0-or-later

#include "familyGrad.H"

#include "coefficientSet.H"
#include "gatherKernel.H"
#include "boundaryGradient.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

template<class Type>
familyGrad<Type>::familyGrad(
    const familyMember& member, const fvMesh& mesh, Istream& entry)
    : fv::gradScheme<Type>(mesh),
      member_(member)
{
    options_.exponent = member.defaultExponent;
    options_.stencil =
        member.isQuadratic ? stencilKind::points : stencilKind::faces;

    entryReader reader(entry);
    options_.read(reader, member.name, member.parts, mesh.boundaryMesh());
}

template<class Type>
tmp<volField<gradientOf<Type>>>
familyGrad<Type>::calcGrad(const volField<Type>& field, const word& name) const
{
    const fvMesh& mesh = field.mesh();
    const fieldSamples<Type> samples(
        field, options_.stencil,
        rolesOf(field, options_.boundary, options_.excludedPatches));
    const boundaryLocator locator = samples.locator();

    const std::string ruleName =
        member_.name + options_.spellRule(member_.parts);
    const rowRule rule{
        options_.atIntersection ? member_.weighAtIntersection : member_.weigh,
        options_.exponent, member_.isQuadratic};
    const word setName = coefficientSet::nameFor(ruleName);
    const coefficientSet& set = coefficientSet::New(setName, mesh, rule);
    set.dropUnused();

    auto gradient = newGradient(field, name);
    gradientOf<Type>* const result = gradient.ref().data();
    solveTally tally;
    for (const auto& block : *samples.blocks)
    {
        const blockCoefficients& coefficients = set.of(block, locator);
        tally += coefficients.tally();
        gather<Type>(
            block->layout(),
            {coefficients.values(), field.cdata(), samples.fetched.cdata(),
             result},
            defaultKernel());
    }
    setBoundaryGradient(field, gradient.ref());

    const std::string entry =
        ruleName + options_.spellRoles(mesh.boundaryMesh());
    if (set.isNewTo(entry, samples.geometry))
    {
        logSetUp(mesh, entry, tally);
    }
    return gradient;
}

template class familyGrad<scalar>;
template class familyGrad<vector>;

} // namespace Foam::taylorGauss
