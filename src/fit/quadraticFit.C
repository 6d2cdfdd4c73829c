// SPDX-License-Identifier: GPL-3.0-or-later

#include "orthonormalColumns.H"
#include "quadraticFit.H"

#include <numeric>

namespace Foam::taylorGauss
{

namespace
{

//- How many times more than the linear fit the quadratic may amplify noise
constexpr scalar noiseLimit = 20;

//- The most that a change of 1 in a cell's own value may change its gradient,
//  times the distance to its nearest sample. A one-sided difference has 1.
//  With 2, three of sixteen random meshes still diverged.
constexpr scalar influenceLimit = 1;

//- The terms of  slope . gradient + (a b) : Hessian
quadraticFit::terms
termsOf(const vector& slope, const vector& a, const vector& b)
{
    const symmTensor ab = symm(a * b);
    return {slope.x(), slope.y(),   slope.z(),   ab.xx(),    ab.yy(),
            ab.zz(),   2 * ab.xy(), 2 * ab.xz(), 2 * ab.yz()};
}

} // namespace

tensor quadraticFit::roundCoordinates(
    const UList<sample>& samples,
    const UList<scalar>& shares,
    const subspace& space)
{
    work_.clear();
    forAll(samples, i)
    {
        if (shares[i] > 0)
        {
            work_.append(space.projector & samples[i].offset);
        }
    }
    const evenCoordinates even(work_, space.rank, 0);
    return sqrt(scalar(work_.size())) * (space.projector & even.map);
}

void quadraticFit::weigh(
    const UList<sample>& samples, const UList<scalar>& shares)
{
    // Samples 10^4 times nearer than the farthest are already fitted exactly.
    // More weight would only cost digits.
    const scalar heaviest = 1 / sqrt(roundOff);

    scalar reachSqr = 0;
    for (const sample& s : samples)
    {
        reachSqr = max(reachSqr, magSqr(s.offset));
    }

    // Roots of the weights 1/|D|^4 of the squared residuals
    weights_.clear();
    forAll(samples, i)
    {
        const scalar distanceSqr =
            max(magSqr(samples[i].offset), reachSqr / heaviest);
        weights_.append(sqrt(shares[i]) * reachSqr / distanceSqr);
    }
}

bool quadraticFit::solveEquations(const meshDirections& directions)
{
    // For terms that are of size 1, with weights of 1 or more
    const scalar tolerance = min(100 * sqrt(roundOff), scalar(1e-3));

    factor_ = equations_;
    forAll(factor_, i)
    {
        for (scalar& term : factor_[i])
        {
            term *= weights_[i];
        }
    }

    const label nCurved = directions.resolved.rank;
    const label nUnknowns =
        directions.solved.rank + nCurved * (nCurved + 1) / 2;
    const orthonormalColumns<terms, 9> qr(factor_, nUnknowns, tolerance);
    if (qr.rank < nUnknowns)
    {
        return false;
    }

    fitted_.resize(factor_.size());
    for (direction cmpt = 0; cmpt < 3; ++cmpt)
    {
        const terms& mixing = qr.mixing[cmpt];
        terms defect(Zero);
        defect[cmpt] = cmpt < directions.solved.rank ? -1 : 0;

        forAll(factor_, i)
        {
            const scalar c = weights_[i] * std::inner_product(
                                               mixing.begin(), mixing.end(),
                                               factor_[i].begin(), scalar(0));
            fitted_[i][cmpt] = c;
            forAll(defect, m)
            {
                defect[m] += c * equations_[i][m];
            }
        }

        if (std::any_of(
                defect.begin(), defect.end(),
                [=](scalar d) { return mag(d) > tolerance; }))
        {
            return false;
        }
    }
    return true;
}

// In a corner, the near boundary values make the gradient follow the cell's own
// value so closely that an explicit correction outweighs the implicit flux, and
// a solver diverges. The cure is to let the quadratic miss the cell's value.
// That adds a multiple of the residual of a constant, which is orthogonal to
// every term, so the fit stays exact for quadratics.
void quadraticFit::limitOwnInfluence(
    const rowSamples& row, const UList<scalar>& shares, const tensor& round)
{
    // What each equation loses when the cell's value rises by 1
    ownTerms_.resize(fitted_.size());
    ownTerms_ = scalar(1);
    for (const normalSlope& s : row.slopes)
    {
        ownTerms_[s.sample] = s.fixedPart;
    }

    vector influence(Zero);
    scalar nearestSqr = GREAT;
    forAll(fitted_, i)
    {
        influence += ownTerms_[i] * fitted_[i];
        if (shares[i] > 0)
        {
            nearestSqr = min(nearestSqr, magSqr(row.samples[i].offset & round));
        }
    }
    const scalar excess = sqrt(magSqr(influence) * nearestSqr) / influenceLimit;
    if (excess <= 1)
    {
        return;
    }

    // Twice, as once leaves too much round-off where the weights differ widely
    UList<scalar>& residuals = ownTerms_;
    forAll(residuals, i)
    {
        residuals[i] *= weights_[i];
    }
    for (int pass = 0; pass < 2; ++pass)
    {
        for (label m = 0; m < factor_[0].size(); ++m)
        {
            scalar product = 0;
            forAll(residuals, i)
            {
                product += residuals[i] * factor_[i][m];
            }
            forAll(residuals, i)
            {
                residuals[i] -= product * factor_[i][m];
            }
        }
    }

    // The weights are 1 or more. A residual far below that shows that there is
    // no sample to spare, and then little is changed.
    const scalar spare = std::inner_product(
        residuals.begin(), residuals.end(), residuals.begin(), scalar(0.01));
    forAll(fitted_, i)
    {
        fitted_[i] -=
            (1 - 1 / excess) * weights_[i] * residuals[i] / spare * influence;
    }
}

// Left as calls, OpenFOAM's tensor products take a sixth of the fit's time.
[[gnu::flatten]] bool quadraticFit::improve(
    const rowSamples& row,
    const UList<scalar>& shares,
    const meshDirections& directions,
    UList<vector>& c)
{
    const UList<sample>& samples = row.samples;
    const tensor slope = roundCoordinates(samples, shares, directions.solved);
    const tensor curve =
        directions.resolved.rank == directions.solved.rank
            ? slope
            : roundCoordinates(samples, shares, directions.resolved);

    equations_.clear();
    for (const sample& s : samples)
    {
        const vector d = s.offset & curve;
        equations_.append(termsOf(s.offset & slope, d, d / 2));
    }

    // With f the fixed part and e the vector to the foot, such a value obeys
    //   phi_face - (1 - f) phi_owner = f phi(centre) + (1 - f) e . grad(centre)
    for (const normalSlope& s : row.slopes)
    {
        const vector value = s.fixedPart * s.toFaceCentre;
        const vector derivative = (1 - s.fixedPart) * s.toFoot;
        equations_[s.sample] = termsOf(
            (value + derivative) & slope, s.toFaceCentre & curve,
            (value / 2 + derivative) & curve);
    }

    weigh(samples, shares);
    if (!solveEquations(directions))
    {
        return false;
    }
    limitOwnInfluence(row, shares, slope);

    for (const normalSlope& s : row.slopes)
    {
        if (s.owner >= 0)
        {
            fitted_[s.owner] -= (1 - s.fixedPart) * fitted_[s.sample];
        }
    }

    // Noise is compared in round coordinates, where no direction dominates
    tensor toRound(Zero);
    label nUsed = 0;
    forAll(samples, i)
    {
        if (shares[i] > 0)
        {
            toRound += (samples[i].offset & slope) * samples[i].offset;
            ++nUsed;
        }
    }
    scalar linearNoise = 0;
    scalar quadraticNoise = 0;
    forAll(c, i)
    {
        linearNoise += magSqr((toRound & c[i]) / nUsed);
        quadraticNoise += magSqr(fitted_[i]);
    }
    if (quadraticNoise > sqr(noiseLimit) * linearNoise)
    {
        return false;
    }

    forAll(c, i)
    {
        c[i] = slope & fitted_[i];
    }
    refine(c, samples, directions.solved);
    return true;
}

} // namespace Foam::taylorGauss
