// SPDX-License-Identifier: GPL-3.0-or-later

#include "orthonormalColumns.H"
#include "quadraticFit.H"

#include "scalarList.H"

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

//- What multiplies the gradient (3) and the Hessian (6) in one equation
using terms = FixedList<scalar, 9>;

//- The terms of  slope . gradient + (a b) : Hessian
terms termsOf(const vector& slope, const vector& a, const vector& b)
{
    const symmTensor ab = symm(a * b);
    return {slope.x(), slope.y(),   slope.z(),   ab.xx(),    ab.yy(),
            ab.zz(),   2 * ab.xy(), 2 * ab.xz(), 2 * ab.yz()};
}

//- The map to coordinates in which the stencil is round and of size 1
tensor roundCoordinates(const UList<sample>& samples, const subspace& space)
{
    DynamicList<vector> offsets(samples.size());
    for (const sample& s : samples)
    {
        if (s.share > 0)
        {
            offsets.append(space.projector & s.offset);
        }
    }
    const evenCoordinates even(offsets, space.rank, 0);
    return sqrt(scalar(offsets.size())) * (space.projector & even.map);
}

//- The roots of the weights 1/|D|^4 of the squared residuals
scalarList weightsOf(const UList<sample>& samples)
{
    // Samples 10^4 times nearer than the farthest are already fitted exactly.
    // More weight would only cost digits.
    const scalar heaviest = 1 / sqrt(roundOff);

    scalar furthestSqr = 0;
    for (const sample& s : samples)
    {
        furthestSqr = max(furthestSqr, magSqr(s.offset));
    }
    scalarList weights(samples.size());
    forAll(samples, i)
    {
        weights[i] = sqrt(samples[i].share) * furthestSqr /
                     max(magSqr(samples[i].offset), furthestSqr / heaviest);
    }
    return weights;
}

//- The least-squares solution of a row's equations
struct solution
{
    const scalarList weights;

    //- Q of the weighted equations
    List<terms> factor;

    //- The coefficients, in round coordinates
    List<vector> fitted;

    //- False if the equations do not determine it
    bool solve(const UList<terms>& equations, const meshDirections& directions);

    void limitOwnInfluence(const rowSamples& row, const tensor& round);
};

bool solution::solve(
    const UList<terms>& equations, const meshDirections& directions)
{
    // For terms that are of size 1, with weights of 1 or more
    const scalar tolerance = min(100 * sqrt(roundOff), scalar(1e-3));

    factor = equations;
    forAll(factor, i)
    {
        for (scalar& term : factor[i])
        {
            term *= weights[i];
        }
    }

    const label nCurved = directions.resolved.rank;
    const label nUnknowns =
        directions.solved.rank + nCurved * (nCurved + 1) / 2;
    const orthonormalColumns<terms, 9> qr(factor, nUnknowns, tolerance);
    bool isExact = qr.rank == nUnknowns;

    fitted.resize(factor.size());
    for (direction cmpt = 0; isExact && cmpt < 3; ++cmpt)
    {
        const terms& mixing = qr.mixing[cmpt];
        terms defect(Zero);
        defect[cmpt] = cmpt < directions.solved.rank ? -1 : 0;
        forAll(factor, i)
        {
            const scalar c = weights[i] * std::inner_product(
                                              mixing.begin(), mixing.end(),
                                              factor[i].begin(), scalar(0));
            fitted[i][cmpt] = c;
            forAll(defect, m)
            {
                defect[m] += c * equations[i][m];
            }
        }
        isExact = std::none_of(
            defect.begin(), defect.end(),
            [=](scalar d) { return mag(d) > tolerance; });
    }
    return isExact;
}

// In a corner, the near boundary values make the gradient follow the cell's own
// value so closely that an explicit correction outweighs the implicit flux, and
// a solver diverges. The cure is to let the quadratic miss the cell's value.
// That adds a multiple of the residual of a constant, which is orthogonal to
// every term, so the fit stays exact for quadratics.
void solution::limitOwnInfluence(const rowSamples& row, const tensor& round)
{
    // What each equation loses when the cell's value rises by 1
    scalarList residuals(fitted.size(), scalar(1));
    for (const normalSlope& s : row.slopes)
    {
        residuals[s.sample] = s.fixedPart;
    }

    vector influence(Zero);
    scalar nearestSqr = GREAT;
    forAll(fitted, i)
    {
        influence += residuals[i] * fitted[i];
        if (row.samples[i].share > 0)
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
    forAll(residuals, i)
    {
        residuals[i] *= weights[i];
    }
    for (int pass = 0; pass < 2; ++pass)
    {
        for (label m = 0; m < factor[0].size(); ++m)
        {
            scalar product = 0;
            forAll(residuals, i)
            {
                product += residuals[i] * factor[i][m];
            }
            forAll(residuals, i)
            {
                residuals[i] -= product * factor[i][m];
            }
        }
    }

    // The weights are 1 or more. A residual far below that shows that there is
    // no sample to spare, and then little is changed.
    const scalar spare = std::inner_product(
        residuals.begin(), residuals.end(), residuals.begin(), scalar(0.01));
    forAll(fitted, i)
    {
        fitted[i] -=
            (1 - 1 / excess) * weights[i] * residuals[i] / spare * influence;
    }
}

} // namespace

// Left as calls, OpenFOAM's tensor products take a sixth of the fit's time.
[[gnu::flatten]] bool quadraticFit(const rowSamples& row, UList<vector>& c)
{
    const meshDirections& directions = *row.directions;
    const UList<sample>& samples = row.samples;
    const tensor slope = roundCoordinates(samples, directions.solved);
    const tensor curve = directions.resolved.rank == directions.solved.rank
                             ? slope
                             : roundCoordinates(samples, directions.resolved);

    List<terms> equations(samples.size());
    forAll(samples, i)
    {
        const vector d = samples[i].offset & curve;
        equations[i] = termsOf(samples[i].offset & slope, d, d / 2);
    }

    // With f the fixed part and e the vector to the foot, such a value obeys
    //   phi_face - (1 - f) phi_owner = f phi(centre) + (1 - f) e . grad(centre)
    for (const normalSlope& s : row.slopes)
    {
        const vector value = s.fixedPart * s.toFaceCentre;
        const vector derivative = (1 - s.fixedPart) * s.toFoot;
        equations[s.sample] = termsOf(
            (value + derivative) & slope, s.toFaceCentre & curve,
            (value / 2 + derivative) & curve);
    }

    solution found{weightsOf(samples), {}, {}};
    if (!found.solve(equations, directions))
    {
        return false;
    }
    found.limitOwnInfluence(row, slope);

    UList<vector>& fitted = found.fitted;
    for (const normalSlope& s : row.slopes)
    {
        if (s.owner >= 0)
        {
            fitted[s.owner] -= (1 - s.fixedPart) * fitted[s.sample];
        }
    }

    // Noise is compared in round coordinates, where no direction dominates
    tensor toRound(Zero);
    label nUsed = 0;
    forAll(samples, i)
    {
        if (row.samples[i].share > 0)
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
        quadraticNoise += magSqr(fitted[i]);
    }
    if (quadraticNoise > sqr(noiseLimit) * linearNoise)
    {
        return false;
    }

    forAll(c, i)
    {
        c[i] = slope & fitted[i];
    }
    refine(c, samples, directions.solved);
    return true;
}

} // namespace Foam::taylorGauss
