// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowSolver.H"

namespace Foam::taylorGauss
{

label rowSolver::select(const rowSamples& row, const bool withExcluded)
{
    shares_.clear();
    for (const sample& s : row.samples)
    {
        shares_.append(s.excluded && !withExcluded ? 0 : s.share);
    }
    return linear_.determinedRank(row.samples, shares_, row.directions->solved);
}

bool rowSolver::fit(
    const UList<sample>& samples, const rowRule& rule, const subspace& space)
{
    used_.clear();
    forAll(samples, i)
    {
        if (shares_[i] > 0)
        {
            used_.append(samples[i]);
        }
    }

    coefficients_.resize(samples.size());
    UList<vector> c(coefficients_.data(), used_.size());
    forAll(c, i)
    {
        c[i] = used_[i].share * rule.weigh.ofSample(used_[i], rule.exponent);
    }
    const bool solved = linear_.solve(used_, space, c, defect_);

    // Spread the coefficients back over all samples, from the end
    label nLeft = used_.size();
    for (label i = samples.size() - 1; i >= 0; --i)
    {
        coefficients_[i] = shares_[i] > 0 ? c[--nLeft] : vector(Zero);
    }
    return solved;
}

subspace rowSolver::fitSomeDirections(
    const UList<sample>& samples, const subspace& space, label rank)
{
    tensor moments(Zero);
    forAll(samples, i)
    {
        const vector along =
            space.projector & vector(normalised(samples[i].offset));
        moments += shares_[i] * along * along;
    }
    for (; rank > 0; --rank)
    {
        const subspace part = subspace::spannedBy(moments, 0, rank);
        if (part.rank == rank && fit(samples, leastSquaresRule, part))
        {
            return {space.projector - part.projector, space.rank - rank};
        }
    }
    coefficients_.resize(samples.size());
    coefficients_ = vector(Zero);
    return space;
}

cellRule rowSolver::solveLinear(const rowSamples& row)
{
    const UList<sample>& samples = row.samples;
    const subspace& space = row.directions->solved;

    label rank = select(row, false);
    if (rank == space.rank)
    {
        if (fit(samples, rule_, space))
        {
            return cellRule::usual;
        }
        if (fit(samples, leastSquaresRule, space))
        {
            return cellRule::leastSquares;
        }
        --rank;
    }

    subspace open = fitSomeDirections(samples, space, rank);
    if (const label nMore = select(row, true) - (space.rank - open.rank);
        nMore > 0)
    {
        // The excluded samples give the open directions what those that are
        // known leave of their differences
        const List<vector> known(coefficients_);
        forAll(samples, i)
        {
            shares_[i] *= samples[i].excluded;
        }
        open = fitSomeDirections(samples, open, nMore);

        tensor explained(Zero);
        forAll(samples, i)
        {
            explained += coefficients_[i] * samples[i].offset;
        }
        forAll(samples, i)
        {
            coefficients_[i] += known[i] - (explained & known[i]);
        }
    }

    if (open.rank == 0)
    {
        // The known samples need only lie close to their plane
        refine(coefficients_, samples, space);
    }
    defect_ = linearDefect(coefficients_, samples, space);
    return open.rank == 0 ? cellRule::excludedFaces : cellRule::fewerDirections;
}

// Add to the gradient g some vector times (the image's difference - D . g).
// That is nothing for a linear field, so the vector is free to make r^2 exact,
// which is how every smooth scalar starts on the axis.
void rowSolver::addAxisImage(const rowSamples& row)
{
    const vector toImage = row.samples[row.axisImage].offset;
    const vector outwards = -normalised(toImage);
    const scalar radius = mag(toImage) / 2;

    vector ofSquare(Zero);
    forAll(row.samples, i)
    {
        const scalar step = outwards & row.samples[i].offset;
        ofSquare += coefficients_[i] * (step * (step + 2 * radius));
    }

    // With no sample further out, there is no radial derivative to correct
    if ((outwards & ofSquare) > radius)
    {
        const vector weight = (ofSquare + toImage) / (toImage & ofSquare);
        for (vector& c : coefficients_)
        {
            c -= weight * (toImage & c);
        }
        coefficients_[row.axisImage] = weight;
    }
    shares_[row.axisImage] = 1;
}

cellRule rowSolver::solve(const rowSamples& row)
{
    const cellRule outcome = solveLinear(row);
    if (row.axisImage >= 0)
    {
        addAxisImage(row);
    }
    return outcome == cellRule::usual && rule_.isQuadratic ? fitQuadratic(row)
                                                           : outcome;
}

cellRule rowSolver::improve(const rowSamples& row, const UList<vector>& linear)
{
    coefficients_ = linear;
    shares_.resize(row.samples.size());
    shares_ = scalar(1);
    defect_ = linearDefect(linear, row.samples, row.directions->solved);
    return rule_.isQuadratic ? fitQuadratic(row) : cellRule::usual;
}

cellRule rowSolver::fitQuadratic(const rowSamples& row)
{
    const bool improved =
        quadratic_.improve(row, shares_, *row.directions, coefficients_);
    defect_ = linearDefect(coefficients_, row.samples, row.directions->solved);
    return improved ? cellRule::usual : cellRule::linearFit;
}

} // namespace Foam::taylorGauss
