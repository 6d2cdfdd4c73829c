// SPDX-License-Identifier: GPL-3.0-or-later
//
// Who each cell's samples are. A cell has either a face row or a wide one, and
// the two kinds stand side by side.

#pragma once

#include "pointRows.H"
#include "wideCells.H"

#include <optional>

namespace Foam::taylorGauss
{

//- How the cells with wide rows are chosen
enum class stencilKind : char
{
    faces = 'f',  //!< Only those that are left with too few faces
    robust = 'r', //!< Those, and the ones that markUnsafe finds
    points = 'p'  //!< All
};

class stencil
{
    const stencilKind kind_;
    const List<crossing> crossings_;

    std::uint64_t geometryVersion_ = 0;
    wideReasons reasons_;
    reachList reach_;

    //- These last as long as no cell's reach changes
    blockList faceRows_, innerWideRows_;

    //- These tell images of one cell apart by where they lie, so they last only
    //  as long as the geometry. Null if no rank has a wide row.
    std::unique_ptr<boundaryPointRows> outerWideRows_;

    blockList blocks_;

    //- Made on first use
    mutable std::optional<blockList> faceRowsOfWideCells_;

    //- Empty if no cell is wide
    reachList
    chooseCells(const meshGeometry& geometry, const placement& placed);

    void update(const meshGeometry& geometry, const placement& placed);

public:
    stencil(const stencilKind kind, const UList<crossing>& crossings)
        : kind_(kind),
          crossings_(crossings)
    {
    }

    //- Fields share one unless they differ in which patches it passes through,
    //  or which they exclude. Collective.
    static const stencil&
    of(stencilKind kind, const meshGeometry& geometry, const placement& placed);

    const blockList& blocks() const { return blocks_; }
    const wideReasons& reasons() const { return reasons_; }

    //- A limiter checks the faces of those too
    const blockList& faceRowsOfWideCells(const fvMesh& mesh) const;

    //- Append the values that wide rows read from other ranks and from images
    //  to those of the boundary slots. Collective.
    template<class Type, class CellValue>
    void appendGhosts(List<Type>& values, CellValue valueOfCell) const
    {
        if (outerWideRows_)
        {
            outerWideRows_->ghosts.appendTo(values, valueOfCell);
        }
    }

    //- The same for the lists of a placement, in place of any ghosts that they
    //  have
    void appendGhosts(placement& placed, const boundaryPatches& patches) const;

    //- What has been done to the value in a slot
    tensor transformOf(const label slot) const
    {
        return outerWideRows_ ? outerWideRows_->ghosts.transformOf(slot)
                              : tensor::I;
    }
};

} // namespace Foam::taylorGauss
