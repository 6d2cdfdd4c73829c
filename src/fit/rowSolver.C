// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowSolver.H"

#include "qrFit.H"
#include "quadraticFit.H"

namespace Foam::taylorGauss
{

namespace
{

//- A copy in which only the excluded samples have a share, or only the others
List<sample> only(const bool excluded, const UList<sample>& all)
{
    List<sample> samples(all);
    for (sample& s : samples)
    {
        s.share *= scalar(s.excluded == excluded);
    }
    return samples;
}

//- Fit by LS(1), in as many as it can of the directions of a subspace that the
//  samples span most. Returns those that are left.
subspace fitSomeDirections(
    const UList<sample>& samples,
    const subspace& space,
    label rank,
    List<vector>& c)
{
    tensor moments(Zero);
    for (const sample& s : samples)
    {
        const vector along = space.projector & vector(normalised(s.offset));
        moments += s.share * along * along;
    }
    for (; rank > 0; --rank)
    {
        const subspace part = subspace::spannedBy(moments, 0, rank);
        if (part.rank == rank && qrFit(samples, leastSquaresRule, part, c))
        {
            return {space.projector - part.projector, space.rank - rank};
        }
    }
    c = List<vector>(samples.size(), vector(Zero));
    return space;
}

cellRule
solveLinear(const rowRule& rule, const rowSamples& row, List<vector>& c)
{
    const UList<sample>& samples = row.samples;
    const subspace& space = row.directions->solved;
    const List<sample> included = only(false, samples);
    label rank = determinedRank(included, space);
    if (rank == space.rank)
    {
        if (qrFit(included, rule, space, c))
        {
            return cellRule::usual;
        }
        if (qrFit(included, leastSquaresRule, space, c))
        {
            return cellRule::leastSquares;
        }
        --rank;
    }

    subspace open = fitSomeDirections(included, space, rank, c);
    if (const label nMore =
            determinedRank(samples, space) - (space.rank - open.rank);
        nMore > 0)
    {
        // The excluded samples give the open directions what those that are
        // known leave of their differences.
        List<vector> more;
        open = fitSomeDirections(only(true, samples), open, nMore, more);
        const tensor explained = momentOf(more, samples, subspace());
        forAll(samples, i)
        {
            c[i] += more[i] - (explained & c[i]);
        }
    }
    if (open.rank > 0)
    {
        return cellRule::fewerDirections;
    }

    // The known samples need only lie close to their plane.
    refine(c, samples, space);
    return cellRule::excludedFaces;
}

// Add to the gradient g some vector times (the image's difference - D . g).
// That is nothing for a linear field, so the vector is free to make r^2 exact,
// which is how every smooth scalar starts on the axis.
void addAxisImage(const rowSamples& row, UList<vector>& coefficients)
{
    const vector toImage = row.samples[row.axisImage].offset;
    const vector outwards = -normalised(toImage);
    const scalar radius = mag(toImage) / 2;

    vector ofSquare(Zero);
    forAll(row.samples, i)
    {
        const scalar step = outwards & row.samples[i].offset;
        ofSquare += coefficients[i] * (step * (step + 2 * radius));
    }

    // With no sample further out, there is no radial derivative to correct
    if ((outwards & ofSquare) > radius)
    {
        const vector weight = (ofSquare + toImage) / (toImage & ofSquare);
        for (vector& c : coefficients)
        {
            c -= weight * (toImage & c);
        }
        coefficients[row.axisImage] = weight;
    }
}

} // namespace

cellRule solveRow(
    const rowRule& rule, rowSamples& row, const bool isExact, List<vector>& c)
{
    const cellRule outcome =
        isExact ? cellRule::usual : solveLinear(rule, row, c);
    if (!isExact)
    {
        row.samples = only(false, row.samples);
    }
    if (row.axisImage >= 0)
    {
        addAxisImage(row, c);
        row.samples[row.axisImage].share = 1;
    }
    return outcome == cellRule::usual && rule.isQuadratic &&
                   !quadraticFit(row, c)
               ? cellRule::linearFit
               : outcome;
}

} // namespace Foam::taylorGauss
