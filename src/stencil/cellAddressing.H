// SPDX-License-Identifier: GPL-3.0-or-later
//
// Compact tables of mesh connectivity. The mesh's own are lists of lists, which
// are slower to build and stay in memory afterwards.

#pragma once

#include "boundaryPatches.H"

#include <numeric>

namespace Foam::taylorGauss
{

//- Rows of labels. There can be more values than a label can count.
class labelTable
{
    std::vector<std::size_t> starts_;
    std::vector<label> values_;

public:
    labelTable() = default;

    //- From the values of all rows, and where each row starts and the last ends
    labelTable(std::vector<std::size_t> starts, std::vector<label> values)
        : starts_(std::move(starts)),
          values_(std::move(values))
    {
    }

    //- From the pairs that a function passes to its argument, add(row, value).
    //  It is called twice: to count, then to fill.
    template<class ForEachPair>
    labelTable(const label nRows, ForEachPair forEachPair)
        : starts_(nRows + 2, 0)
    {
        forEachPair([&](const label row, label) { ++starts_[row + 2]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        values_.resize(starts_.back());
        forEachPair([&](const label row, const label value)
                    { values_[starts_[row + 1]++] = value; });
    }

    std::size_t start(const label row) const { return starts_[row]; }
    std::size_t nValues() const { return values_.size(); }

    labelUList operator[](const label row) const
    {
        return {
            const_cast<label*>(values_.data()) + starts_[row],
            label(starts_[row + 1] - starts_[row])};
    }
};

//- For each cell its internal faces, and then for each of its slots the number
//  of internal faces plus the slot
inline labelTable facesOfCells(const fvMesh& mesh)
{
    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();

    return {
        mesh.nCells(), [&](auto add)
        {
            for (label facei = 0; facei < mesh.nInternalFaces(); ++facei)
            {
                add(owner[facei], facei);
                add(neighbour[facei], facei);
            }
            boundaryPatches::of(mesh).forEachSlot(
                mesh, [&](const label celli, const label slot)
                { add(celli, mesh.nInternalFaces() + slot); });
        }};
}

} // namespace Foam::taylorGauss
