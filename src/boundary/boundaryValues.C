// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryValues.H"

#include "jumpCyclicAMIFvPatchField.H"

namespace Foam::taylorGauss
{

labelList bufferStarts(const fvMesh& mesh)
{
    labelList starts(mesh.boundary().size() + 1, Zero);
    forAll(mesh.boundary(), patchi)
    {
        starts[patchi + 1] = starts[patchi] + mesh.boundary()[patchi].size();
    }
    return starts;
}

template<class Type>
tmp<Field<Type>> neighbourValues(
    const fvPatchField<Type>& condition, const meshGeometry& geometry)
{
    tmp<Field<Type>> values = condition.patchNeighbourField();

    // An AMI's weights need not add up to 1, but its jump is added in full.
    // Finding the jump communicates, so every rank does it.
    Field<Type> jump;
    if (const auto* jumping = isA<jumpCyclicAMIFvPatchField<Type>>(condition))
    {
        jump = scalar(jumping->cyclicAMIPatch().owner() ? -1 : 1) *
               jumping->jump();
    }

    const scalarField& coverage =
        geometry.patch(condition.patch().index()).coverage;
    if (coverage.empty())
    {
        return values;
    }

    auto scaled = tmp<Field<Type>>::New(coverage.size(), Zero);
    forAll(coverage, i)
    {
        if (coverage[i] > 0)
        {
            const Type added = jump.empty() ? Type(Zero) : jump[i];
            scaled.ref()[i] = (values()[i] - added) / coverage[i] + added;
        }
    }
    return scaled;
}

template<class Type>
List<Type> boundaryValues(
    const volField<Type>& field,
    const UList<patchRole>& roles,
    const meshGeometry& geometry)
{
    List<Type> values(bufferStarts(field.mesh()).last());
    Type* next = values.data();

    forAll(roles, patchi)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        if (roles[patchi].isCoupled())
        {
            const tmp<Field<Type>> across =
                neighbourValues(condition, geometry);
            next = std::copy(across().begin(), across().end(), next);
        }
        else if (roles[patchi].where == location::mirror)
        {
            // From the patch's value, not by reflection, so that a component of
            // a vector keeps the vector's parity
            const labelUList& cells = condition.patch().faceCells();
            forAll(cells, i)
            {
                *next++ = 2 * condition[i] - field[cells[i]];
            }
        }
        else
        {
            next = std::copy(condition.begin(), condition.end(), next);
        }
    }
    return values;
}

template<class Type>
List<scalar>
boundaryFractions(const volField<Type>& field, const UList<patchRole>& roles)
{
    if (!hasFractions(roles))
    {
        return {};
    }

    const labelList starts = bufferStarts(field.mesh());
    List<scalar> fractions(starts.last(), scalar(1));
    forAll(roles, patchi)
    {
        if (roles[patchi].where == location::between)
        {
            const scalarField& own =
                valueFractionOf(field.boundaryField()[patchi]);
            std::copy(
                own.begin(), own.end(), fractions.begin() + starts[patchi]);
        }
    }
    return fractions;
}

template tmp<scalarField>
neighbourValues(const fvPatchScalarField&, const meshGeometry&);
template tmp<vectorField>
neighbourValues(const fvPatchVectorField&, const meshGeometry&);
template tmp<tensorField>
neighbourValues(const fvPatchTensorField&, const meshGeometry&);
template List<scalar> boundaryValues(
    const volScalarField&, const UList<patchRole>&, const meshGeometry&);
template List<vector> boundaryValues(
    const volVectorField&, const UList<patchRole>&, const meshGeometry&);
template List<scalar>
boundaryFractions(const volScalarField&, const UList<patchRole>&);
template List<scalar>
boundaryFractions(const volVectorField&, const UList<patchRole>&);

} // namespace Foam::taylorGauss
