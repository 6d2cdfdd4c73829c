// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellRooms.H"

#include "syncTools.H"

namespace Foam::taylorGauss
{

namespace
{

//- A face value may leave its cell's by this many times the way to the opposite
//  end of the range. Any finite factor keeps a cell at one end from passing it.
//  With 1, a linear field is clipped in corners.
constexpr scalar mirrorFactor = 2;

IOobject roomNamed(const fvMesh& mesh, const char* name)
{
    return IOobject(
        name, mesh.pointsInstance(), mesh, IOobject::NO_READ,
        IOobject::NO_WRITE, false);
}

//- The lowest and highest value round each cell's points
std::array<scalarField, 2> rangesOf(const volScalarField& field)
{
    const fvMesh& mesh = field.mesh();
    scalarField low(mesh.nPoints(), GREAT), high(mesh.nPoints(), -GREAT);
    const auto take = [&](const labelUList& points, const scalar value)
    {
        for (const label pointi : points)
        {
            low[pointi] = min(low[pointi], value);
            high[pointi] = max(high[pointi], value);
        }
    };
    const labelListList& cellPoints = mesh.cellPoints();
    forAll(field, celli)
    {
        take(cellPoints[celli], field[celli]);
    }
    for (const fvPatchScalarField& condition : field.boundaryField())
    {
        const tmp<scalarField> values = condition.coupled()
                                            ? condition.patchNeighbourField()
                                            : tmp<scalarField>(condition);
        forAll(condition, i)
        {
            take(verticesOf(condition.patch(), i), values()[i]);
        }
    }
    syncTools::syncPointList(mesh, low, minEqOp<scalar>(), GREAT);
    syncTools::syncPointList(mesh, high, maxEqOp<scalar>(), -GREAT);

    std::array<scalarField, 2> ranges{
        field.primitiveField(), field.primitiveField()};
    forAll(field, celli)
    {
        for (const label pointi : cellPoints[celli])
        {
            ranges[0][celli] = min(ranges[0][celli], low[pointi]);
            ranges[1][celli] = max(ranges[1][celli], high[pointi]);
        }
    }
    return ranges;
}

} // namespace

template<class Type>
cellRooms::cellRooms(const volField<Type>& field)
    : rise(
          roomNamed(field.mesh(), "taylorGauss:rise"),
          field.mesh(),
          dimensionedScalar(dimless, 0)),
      fall(roomNamed(field.mesh(), "taylorGauss:fall"), rise)
{
    for (direction cmpt = 0; cmpt < pTraits<Type>::nComponents; ++cmpt)
    {
        const auto [low, high] = rangesOf(field.component(cmpt));
        forAll(field, celli)
        {
            const scalar above = high[celli] - component(field[celli], cmpt);
            const scalar below = component(field[celli], cmpt) - low[celli];
            const scalar up = min(above, mirrorFactor * below);
            const scalar down = min(below, mirrorFactor * above);
            if constexpr (pTraits<Type>::nComponents == 1)
            {
                rise[celli] = mag(pTraits<Type>::one) * up;
                fall[celli] = mag(pTraits<Type>::one) * down;
            }
            else
            {
                Type room(Zero);
                setComponent(room, cmpt) = max(up, down);
                rise[celli] = fall[celli] =
                    sqrt(sqr(rise[celli]) + magSqr(room));
            }
        }
    }
}

void cellRooms::keepOnly(const boolList& isBounded)
{
    for (volScalarField* room : {&rise, &fall})
    {
        forAll(isBounded, celli)
        {
            if (!isBounded[celli])
            {
                (*room)[celli] = ROOTVGREAT;
            }
        }
        evaluateSome(
            room->boundaryFieldRef(), [](const fvPatchScalarField& condition)
            { return condition.patch().coupled(); });
    }
}

#define INSTANTIATE(Type) template cellRooms::cellRooms(const volField<Type>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
