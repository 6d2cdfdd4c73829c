// SPDX-License-Identifier: GPL-3.0-or-later

#include "axisAngleRotation.H"
#include "measurement.H"
#include "schemeTrial.H"

#include <malloc.h>

namespace Foam::taylorGauss
{

namespace
{

double bytesInUse()
{
    const auto heap = mallinfo2();
    return double(heap.uordblks + heap.hblkhd);
}

//- Bend the whole mesh a little.
pointField bent(const fvMesh& mesh)
{
    const scalar size = mag(mesh.bounds().span());
    const vector solved = (vector(mesh.geometricD()) + vector::one) / 2;
    pointField points(mesh.points());
    for (point& p : points)
    {
        const scalar wave = std::sin(9 * (solved & p) / size);
        p += 1e-6 * size * wave * solved;
    }
    return points;
}

//- Turn the last cell zone a little, about the z axis.
pointField withRotorTurned(const fvMesh& mesh)
{
    const tensor rotation =
        coordinateRotations::axisAngle::rotation(vector(0, 0, 1), 1e-4, false);
    pointField points(mesh.points());
    for (const label celli : mesh.cellZones().last())
    {
        for (const label pointi : mesh.cellPoints()[celli])
        {
            points[pointi] = rotation & mesh.points()[pointi];
        }
    }
    return points;
}

//- Have the mesh find its own geometry, which is no scheme's cost.
void findGeometry(const volScalarField& field)
{
    ITstream plain("Gauss linear");
    callScheme(plain, field);
    field.mesh().C();
}

struct costs
{
    ITstream entry;
    timings first, later, afterBending, afterTurning;
    double bytes = 0;

    explicit costs(const string& scheme) : entry(scheme) {}

    //- The first steps of a motion are not typical, as they allocate.
    void move(
        const volScalarField& field,
        pointField (*motion)(const fvMesh&),
        timings& times)
    {
        auto& mesh = const_cast<fvMesh&>(field.mesh());
        timings untypical;
        for (int step = 0; step < 3; ++step)
        {
            mesh.movePoints(motion(mesh));
            findGeometry(field);

            // Stock schemes rebuild inside movePoints, so that part is
            // repeated.
            (step < 2 ? untypical : times)
                .add(
                    [&]
                    {
                        meshObject::movePoints<fvMesh>(mesh);
                        callScheme(entry, field);
                    });
        }
    }

    void measure(const volScalarField& field)
    {
        auto& mesh = const_cast<fvMesh&>(field.mesh());
        const auto call = [&] { callScheme(entry, field); };
        findGeometry(field);
        const coefficientScope allCaches(mesh);

        // As in a solver's one set-up, no pages are left from an earlier turn.
        malloc_trim(0);
        const double before = bytesInUse();
        first.add(call);
        bytes = bytesInUse() - before;
        later.add(call);

        move(field, bent, afterBending);
        if (mesh.cellZones().size())
        {
            move(field, withRotorTurned, afterTurning);
        }
        mesh.moving(false);
    }

    //- What some calls took beyond a later one
    double extra(timings costs::* calls)
    {
        return (this->*calls).median() - later.median();
    }
};

} // namespace

void benchmarkSetUp(
    benchmark::State& state,
    const contest& entries,
    const volScalarField& field)
{
    costs ours(entries.ours);
    costs stock(entries.rivals.last());
    while (state.KeepRunning())
    {
        ours.measure(field);
        stock.measure(field);
    }

    const auto ratio = [&](timings costs::* calls)
    { return ours.extra(calls) / stock.extra(calls); };
    state.counters["set-up us/cell"] =
        1e6 * ours.extra(&costs::first) / field.size();
    state.counters["set-up/stock"] = ratio(&costs::first);
    state.counters["rebuild/stock"] = ratio(&costs::afterBending);
    if (field.mesh().cellZones().size())
    {
        state.counters["rotor/stock"] = ratio(&costs::afterTurning);
    }
    state.counters["bytes/cell"] = ours.bytes / field.size();
    state.counters["memory/stock"] = ours.bytes / stock.bytes;
}

} // namespace Foam::taylorGauss
