// SPDX-License-Identifier: GPL-3.0-or-later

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

struct costs
{
    ITstream entry;
    timings first, firstAfterMotion, later;
    double bytes = 0;

    explicit costs(const string& scheme) : entry(scheme) {}

    void measure(const volScalarField& field)
    {
        const fvMesh& mesh = field.mesh();
        const auto call = [&] { callScheme(entry, field); };
        const coefficientScope allCaches(mesh);

        // As in a solver's one set-up, no pages are left from an earlier turn
        malloc_trim(0);
        const double before = bytesInUse();
        first.add(call);
        bytes = bytesInUse() - before;
        later.add(call);

        // What fvMesh::movePoints does to the objects that the mesh holds. The
        // first step of a motion is not typical, as it allocates.
        const auto move = [&]
        {
            meshObject::movePoints<fvMesh>(const_cast<fvMesh&>(mesh));
            call();
        };
        const_cast<fvMesh&>(mesh).moving(true);
        move();
        firstAfterMotion.add(move);
        const_cast<fvMesh&>(mesh).moving(false);
    }

    double setUp() { return first.median() - later.median(); }
    double rebuild() { return firstAfterMotion.median() - later.median(); }
};

} // namespace

void benchmarkSetUp(
    benchmark::State& state,
    const contest& entries,
    const volScalarField& field)
{
    // The mesh's own geometry is nobody's cost
    ITstream plain("Gauss linear");
    callScheme(plain, field);
    field.mesh().C();

    costs ours(entries.ours);
    costs stock(entries.rivals.last());
    while (state.KeepRunning())
    {
        ours.measure(field);
        stock.measure(field);
    }

    state.counters["set-up us/cell"] = 1e6 * ours.setUp() / field.size();
    state.counters["set-up/stock"] = ours.setUp() / stock.setUp();
    state.counters["rebuild/stock"] = ours.rebuild() / stock.rebuild();
    state.counters["bytes/cell"] = ours.bytes / field.size();
    state.counters["memory/stock"] = ours.bytes / stock.bytes;
}

} // namespace Foam::taylorGauss
