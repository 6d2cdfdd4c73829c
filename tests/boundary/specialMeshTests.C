// SPDX-License-Identifier: GPL-3.0-or-later
//
// Meshes on which the usual assumptions about patches fail.

#include "checks.H"
#include "mathematicalConstants.H"
#include "reflectionGroup.H"
#include "rowValues.H"

namespace Foam::taylorGauss::test
{

namespace
{

//- A wedge about the x axis, which it touches
box pipe(const scalar jitter)
{
    box kind(5, 6, 1);
    kind.jitter = jitter;
    kind.wedge().side(2, "symmetry");
    return kind.mappedBy(
        [](const point& p)
        {
            const scalar angle = 0.08 * (p.z() - 0.5);
            return point(p.x(), p.y() * cos(angle), p.y() * sin(angle));
        });
}

} // namespace

TEST(WedgeAxis, ParabolicProfileIsExactInTheCellsOnIt)
{
    const knownField<scalar> profile{
        [](const point& x) { return 1 - sqr(x.y()) + x.x(); },
        [](const point& x) { return vector(1, -2 * x.y(), 0); }};
    const testMesh mesh = pipe(0).side(2, "empty").build();
    for (const string& scheme : exactSchemes())
    {
        const scalarField errors = profile.errors(scheme, *mesh);
        EXPECT_LT(max(SubList<scalar>(errors, 5)), tight) << scheme;
    }
}

TEST(WedgeAxis, PositionAndSwirlStayExact)
{
    const testMesh mesh = pipe(0.14).side(2, "empty").build();
    const auto known = linearField(tensor(1, 0, 0, 0, 1, 2, 0, -2, 1));
    expectExact(known, known.on(*mesh)(), 1e-9);
    EXPECT_LT(rowsMisfit("taylorGauss", wavyVector().on(*mesh)()), tight);
    EXPECT_LT(
        rowsMisfit("quadraticLeastSquares", wavyVector().on(*mesh)()), tight);
}

TEST(Columns, EachHasTheGradientAlongItself)
{
    // Two columns at an angle, which taper
    pointField points(24);
    forAll(points, i)
    {
        const scalar x = 1 + scalar(i % 3);
        const label layer = i / 12;
        const point p(x, 0.3 * x * (scalar(i / 3 % 2) - 0.5), scalar(layer));
        points[i] = i / 6 % 2 ? obliqueRotation() & (p + vector(0, 0, 5)) : p;
    }
    meshBuilder builder(std::move(points));
    for (const label first : {0, 1, 6, 7})
    {
        builder.addPrism(labelList{first, first + 1, first + 4, first + 3}, 12);
    }
    testMesh mesh;
    mesh.mesh = builder.build<fvMesh>(
        mesh.io(),
        dictionary(
            IStringStream("ends { type wall; } sides { type empty; }")()),
        [](const face& f)
        { return label(f[0] % 3 != f[1] % 3 || f[0] % 3 != f[2] % 3); });

    const vector turned = obliqueRotation() & vector(1, 0, 0);
    const auto field = linearField(slope3D).on(*mesh);
    for (const string& scheme : defaultSchemes())
    {
        const vectorField result(gradient(scheme, field())());
        EXPECT_LT(mag(result[1] - vector(slope3D.x(), 0, 0)), tight) << scheme;
        EXPECT_LT(mag(result[2] - turned * (turned & slope3D)), tight)
            << scheme;
    }
}

TEST(Images, AreBoundedAtTheApexOfANarrowSector)
{
    const scalar t = tan(constant::mathematical::pi / 360);
    vectorField normals(
        List<vector>{{-t, 1, 0}, {-t, -1, 0}, {-t, 0, 1}, {-t, 0, -1}});
    normals /= mag(normals);
    EXPECT_EQ(reflectionGroup(normals).size(), 1);
    EXPECT_EQ(reflectionGroup(SubList<vector>(normals, 2)).size(), 360);
    EXPECT_LE(reflectionGroup(SubList<vector>(normals, 3)).size(), 1440);
}

TEST(NonuniformCyclic, GivesPointStencilsEachFacesOwnRotation)
{
    SKIP_ON_OPENFOAM_ORG("nonuniformTransformCyclic");

    // The sides are mirror images in y = x, and bent, so each face turns
    // differently
    box kind(4, 4, 1);
    kind.jitter = 0;
    kind.side(0, "nonuniformTransformCyclic; neighbourPatch yMin");
    kind.side(2, "nonuniformTransformCyclic; neighbourPatch xMin");
    kind.map = [](const point& p)
    {
        return point(p.x() + 0.2 * sqr(p.y()), p.y() + 0.2 * sqr(p.x()), p.z());
    };
    const testMesh mesh = kind.build();

    // The neighbour's value, turned, continues a linear field in one cell at a
    // time
    const fvPatch& patch = mesh->boundary()[0];
    ASSERT_GT(mag(rotationInto(patch, 3) - rotationInto(patch, 0)), 0.01);
    const label celli = patch.faceCells()[3];
    const auto known = linearField(jacobian2D);
    auto field = known.on(*mesh);
    const fvPatch& other = mesh->boundary()[2];
    const point across = patch.Cf()[3] + (rotationInto(patch, 3) &
                                          (other.Cn()()[3] - other.Cf()[3]));
    field.ref()[other.faceCells()[3]] =
        known.value(across) & rotationInto(patch, 3);
    for (const char* scheme :
         {"taylorGauss", "weightedLeastSquares stencil points",
          "quadraticLeastSquares"})
    {
        EXPECT_LT(known.errors(scheme, field())[celli], tight) << scheme;
    }
}

} // namespace Foam::taylorGauss::test
