// SPDX-License-Identifier: GPL-3.0-or-later

#include "noiseProbe.H"

#include "schemeTrial.H"
#include "testField.H"

namespace Foam::taylorGauss
{

namespace
{

//- A hash, in which neighbouring numbers give results with nothing in common
std::uint64_t scrambled(std::uint64_t bits)
{
    for (int round = 0; round < 3; ++round)
    {
        bits = (bits ^ (bits >> 29)) * 6364136223846793005ULL + 1;
    }
    return bits;
}

} // namespace

// Each cell's seed is made from its place, so that the noise is the same on any
// decomposition.
noiseProbe::noiseProbe(const fvMesh& mesh)
    : seeds_(mesh.nCells()),
      field_(exactField(
          mesh,
          scalarField(mesh.nCells(), Zero),
          [](const fvPatch& patch) { return scalarField(patch.size(), Zero); }))
{
    // The step is finer than any cell and coarser than round-off. It is no
    // round number, so that the centres of a regular mesh do not lie on its
    // multiples.
    const boundBox bounds(mesh.points(), true);
    const double step = 1.0471975e-8 * bounds.mag();
    forAll(mesh.cellCentres(), celli)
    {
        const vector place = mesh.cellCentres()[celli] - bounds.min();
        for (direction d = 0; d < 3; ++d)
        {
            seeds_[celli] =
                scrambled(seeds_[celli] + std::llround(place[d] / step));
        }
    }
    gaussResponse_ = responseOf("Gauss linear");
}

std::optional<scalarField> noiseProbe::responseOf(const string& scheme)
{
    constexpr int nFields = 12;

    volScalarField& field = field_.ref();
    scalarField sumOfSquares(field.size(), Zero);
    for (int i = 0; i < nFields; ++i)
    {
        std::transform(
            seeds_.begin(), seeds_.end(), field.primitiveFieldRef().begin(),
            [=](const std::uint64_t seed)
            {
                return scalar(scrambled(seed + i) >> 40) / scalar(1 << 23) - 1;
            });
        field.correctBoundaryConditions();

        const trialResult<scalar> trial = tryScheme(scheme, field);
        if (!trial.obstacle.empty())
        {
            return {};
        }
        sumOfSquares += magSqr(trial.gradient().primitiveField());
    }
    return scalarField(sqrt(sumOfSquares));
}

errorStatistics noiseProbe::amplificationBy(const string& scheme)
{
    std::optional<scalarField> response = responseOf(scheme);
    if (!response || !gaussResponse_)
    {
        return {};
    }

    // Gauss linear lets no noise into a cell that has no neighbour
    boolList isolated(response->size(), false);
    forAll(*response, celli)
    {
        isolated[celli] = (*gaussResponse_)[celli] == 0;
    }
    *response /= *gaussResponse_;
    return statisticsOf(field_().mesh(), *response, isolated);
}

} // namespace Foam::taylorGauss
