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
    if (qr.rank() < nUnknowns)
    {
        return false;
    }

    fitted_.resize(factor_.size());
    for (direction cmpt = 0; cmpt < 3; ++cmpt)
    {
        const terms& mixing = qr.mixing(cmpt);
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

bool quadraticFit::improve(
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
