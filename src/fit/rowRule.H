// SPDX-License-Identifier: GPL-3.0-or-later
//
// How the rows of one scheme are solved.

#pragma once

#include "point.H"
#include "rowSamples.H"

namespace Foam::taylorGauss
{

//- A row's vectors, in storage that need not keep them side by side
class rowVectors
{
    scalar* first_;
    std::ptrdiff_t step_;

public:
    //- The step leads from each component to the next
    rowVectors(scalar* first, const std::ptrdiff_t step)
        : first_(first),
          step_(step)
    {
    }

    vector operator[](const label i) const
    {
        const scalar* const at = first_ + 3 * step_ * i;
        return {at[0], at[step_], at[2 * step_]};
    }

    //- Those from number i on
    rowVectors from(const label i) const
    {
        return {first_ + 3 * step_ * i, step_};
    }

    void set(const label i, const vector& v) const
    {
        scalar* const at = first_ + 3 * step_ * i;
        at[0] = v.x();
        at[step_] = v.y();
        at[2 * step_] = v.z();
    }
};

//- A row's labels, likewise
struct rowLabels
{
    const label* first;
    std::ptrdiff_t step;
    label shift;

    label operator[](const label i) const { return first[step * i] + shift; }
};

//- Those samples of a row that are cells, as places in arrays of geometry
struct cellSamples
{
    point centre;
    rowLabels cells;

    //- The face, or -1 minus the face if the row's cell is not its owner. Its
    //  "first" is null if the samples need not share a face with the cell.
    rowLabels faces;

    const point* cellCentres;
    const point* faceCentres;
    const vector* areas;

    faceSample operator[](const label i) const
    {
        const vector offset = cellCentres[cells[i]] - centre;
        if (!faces.first)
        {
            return {offset, Zero, Zero};
        }
        const label facei = max(faces[i], -1 - faces[i]);
        return {
            offset, scalar(faces[i] < 0 ? -1 : 1) * areas[facei],
            faceCentres[facei] - centre};
    }
};

//- Set the offset and the weight of each sample, and return the sum of |S|^2.
//  It takes a whole row, so that the formula is inlined and reads only the
//  geometry that it needs.
template<class Weights, class Samples>
[[gnu::flatten]] scalar weighRow(
    const Samples& samples,
    const label size,
    const scalar q,
    const rowVectors offsets,
    const rowVectors weights)
{
    const auto weighAll = [&](const scalar exponent)
    {
        scalar areaSqr = 0;
        for (label i = 0; i < size; ++i)
        {
            const faceSample& s = samples[i];
            offsets.set(i, s.offset);
            weights.set(i, Weights::weight(s, exponent));
            areaSqr += magSqr(s.area);
        }
        return areaSqr;
    };

    // q = 1 is the default, so compile it without the call to pow
    return q == 1 ? weighAll(1) : weighAll(q);
}

//- weighRow for one struct like those of familyWeights.H
struct weighing
{
    template<class Samples>
    using function =
        scalar (*)(const Samples&, label, scalar, rowVectors, rowVectors);

    function<UList<sample>> ofList;
    function<cellSamples> ofCells;
};

template<class Weights>
constexpr weighing weighingBy{
    weighRow<Weights, UList<sample>>, weighRow<Weights, cellSamples>};

struct rowRule
{
    weighing weigh;
    scalar exponent;

    //- Fit a quadratic, and use the weights only where that fails
    bool isQuadratic;
};

} // namespace Foam::taylorGauss
