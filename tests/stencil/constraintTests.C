// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "mathematicalConstants.H"

namespace Foam::taylorGauss::test
{

namespace
{

using constant::mathematical::twoPi;

//- The mean of a field over some transforms, which then leave it unchanged
template<class Type>
knownField<Type>
symmetrised(const knownField<Type>& f, const std::vector<tensor>& group)
{
    knownField<Type> result{
        [](const point&) { return Type(Zero); },
        [](const point&) { return gradientOf<Type>(Zero); }};
    for (const tensor& t : group)
    {
        result = {
            [=](const point& x)
            { return result.value(x) + transform(t, f.value(x & t)); },
            [=](const point& x)
            { return result.gradient(x) + transform(t, f.gradient(x & t)); }};
    }
    return result;
}

void expectPartEqualsWhole(
    const fvMesh& part, const fvMesh& whole, const std::vector<tensor>& group)
{
    const auto s = symmetrised(wavyScalar(), group);
    const auto v = symmetrised(wavyVector(), group);
    for (const char* condition : {"fixedValue", "fixedGradient"})
    {
        SCOPED_TRACE(condition);
        expectSameAsWhole(s.on(part, condition)(), s.on(whole, condition)());
        expectSameAsWhole(v.on(part, condition)(), v.on(whole, condition)());
    }
}

knownField<vector> periodicField(const vector& periodic)
{
    const auto wrap = [=](const point& x)
    {
        point y = x;
        for (direction d = 0; d < 3; ++d)
        {
            y[d] = periodic[d] > 0 ? sin(twoPi * x[d] + d) : x[d];
        }
        return y;
    };
    return {
        [=](const point& x) { return wavyVector().value(wrap(x)); },
        [](const point&) { return tensor(Zero); }};
}

//- The periodic box, repeated some times in x and y, between walls
testMesh unrolled(const box& cell, const label nx, const label ny)
{
    const labelVector& n = cell.grid.nCells;
    return box(nx * n.x(), ny * n.y(), n.z())
        .build(
            [&](const labelVector& node)
            {
                const label i = min(node.x() / n.x(), nx - 1);
                const label j = min(node.y() / n.y(), ny - 1);
                return cell.position(
                           node - labelVector(i * n.x(), j * n.y(), 0)) +
                       vector(labelVector(i - nx / 2, j - ny / 2, 0));
            });
}

const tensor flipX(-1, 0, 0, 0, 1, 0, 0, 0, 1);
const tensor flipY(1, 0, 0, 0, -1, 0, 0, 0, 1);

} // namespace

TEST(Symmetry, HalfModelEqualsTheFullModel)
{
    for (const label nz : {1, 3})
    {
        box half(4, 4, nz);
        const testMesh whole = box(8, 4, nz).build(
            [&](const labelVector& node)
            {
                const point p =
                    half.position({mag(node.x() - 4), node.y(), node.z()});
                return node.x() < 4 ? flipX & p : p;
            });
        expectPartEqualsWhole(
            *half.side(0, "symmetryPlane").build(), *whole, {tensor::I, flipX});
    }
}

TEST(Symmetry, QuarterModelEqualsTheFullModel)
{
    box quarter(3, 3, 3);
    const testMesh whole = box(6, 6, 3).build(
        [&](const labelVector& node)
        {
            const point p = quarter.position(
                {mag(node.x() - 3), mag(node.y() - 3), node.z()});
            return point(
                node.x() < 3 ? -p.x() : p.x(), node.y() < 3 ? -p.y() : p.y(),
                p.z());
        });
    expectPartEqualsWhole(
        *quarter.side(0, "symmetry").side(2, "symmetryPlane").build(), *whole,
        {tensor::I, flipX, flipY, flipX & flipY});
}

TEST(Cyclic, QuarterTurnEqualsTheFullModel)
{
    const tensor turn(0, -1, 0, 1, 0, 0, 0, 0, 1);
    for (const label nz : {1, 3})
    {
        box quarter(3, 3, nz);
        quarter.quarterTurn();
        const testMesh whole = box(6, 6, nz).build(
            [&](labelVector node)
            {
                node -= labelVector(3, 3, 0);
                tensor back = tensor::I;
                for (; node.x() < 0 || node.y() < 0; back = back & turn)
                {
                    node = {node.y(), -node.x(), node.z()};
                }
                return back & quarter.position(node);
            });
        expectPartEqualsWhole(
            *quarter.build(), *whole,
            {tensor::I, turn, flipX & flipY, turn.T()});
    }
}

TEST(Cyclic, DoublyPeriodicMeshHasNoSpecialCells)
{
    for (const label nz : {1, 3})
    {
        box cell(4, 3, nz);
        const auto known = periodicField({1, 1, 0});
        expectSameAsWhole(
            known.on(*cell.periodic(0).periodic(1).build())(),
            known.on(*unrolled(cell, 3, 3))());
    }
}

TEST(Cyclic, CellsMayBeTheirOwnNeighbours)
{
    box cell(1, 4, 3);
    const auto known = periodicField({1, 0, 0});
    expectSameAsWhole(
        known.on(*cell.periodic(0).build())(),
        known.on(*unrolled(cell, 5, 1))());
}

TEST(Cyclic, JumpCarriesALinearFieldAcross)
{
    const testMesh mesh = box(4, 4, 3).periodic(0).build();
    const auto known = linearField(slope3D);
    expectExact(linearField(vector(0, 1, 2)), *mesh);

    auto field = known.on(*mesh);
    const dictionary entries(IStringStream(
        "type fixedJump; patchType cyclic; jump uniform 0.6; value uniform "
        "0;")());
    for (const label patchi : {0, 1})
    {
        field.ref().boundaryFieldRef().set(
            patchi, fvPatchScalarField::New(
                        mesh->boundary()[patchi], field(), entries));
    }
    field.ref().correctBoundaryConditions();
    expectExact(known, field());
}

TEST(Wedge, PositionHasTheIdentityAsItsGradient)
{
    expectExact(linearField(tensor::I), *box(5, 4, 1).wedge().build());
    expectExact(
        linearField(slope2D),
        *box(5, 4, 1).wedge().with(cellShapes::prisms).build());
}

TEST(Constant, HasNoGradient)
{
    const knownField<scalar> constant{
        [](const point&) { return 1e5; },
        [](const point&) { return vector(Zero); }};
    List<string> schemes(exactSchemes());
    schemes.append("correctedGauss none");

    expectExact(constant, *box(5, 4, 1).wedge().build(), tight, schemes);
    expectExact(
        constant, *box(4, 4, 3).quarterTurn().side(4, "symmetry").build(),
        tight, schemes);
}

} // namespace Foam::taylorGauss::test
