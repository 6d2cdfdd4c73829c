// SPDX-License-Identifier: GPL-3.0-or-later
//
// Who each cell's samples are. A cell gets its gradient from a face row, from
// its nodes or from a wide row. They are applied in that order, and a later one
// overwrites an earlier. So the first two depend on topology alone, and only
// the wide rows follow the cells' shapes and an overset mesh's holes.

#pragma once

#include "wideCells.H"
#include "wideRows.H"

namespace Foam::taylorGauss
{

//- How the cells are chosen that do not use face rows
enum class stencilKind : char
{
    faces,  //!< Only those that "exclude" leaves with too few faces
    robust, //!< Those, and simplices and distorted cells
    points, //!< All
    passing //!< All, but whoever uses their wide rows must make them
};

class stencil : public updatedInPlace
{
    const stencilKind kind_;

    cellSelection withFaceRows_;
    nodalRows nodal_;
    blockList wideRows_;

    //- The cells whose gradient does not come from a face row
    cellSelection beyondFaces_ = std::make_shared<std::vector<label>>();

    //- True if any rank has such a cell
    bool usesNodes_ = false;

    distortedCells distorted_;
    std::vector<cellRule> rules_;

    void chooseRules(const meshGeometry& geometry, const placement& placed);

public:
    stencil(
        const meshGeometry& geometry,
        stencilKind kind,
        const placement& placed);

    void update(const meshGeometry&, stencilKind, const placement&);

    //- Fields share one unless they differ in which patches it passes through,
    //  or which they exclude. Collective.
    static const stencil& of(stencilKind kind, const placement& placed);

    const cellSelection& withFaceRows() const { return withFaceRows_; }
    const cellSelection& beyondFaces() const { return beyondFaces_; }
    bool isBeyondFaces(const label celli) const
    {
        return kind_ >= stencilKind::points ||
               (rules_[celli] != cellRule::usual &&
                rules_[celli] != cellRule::centredFace);
    }

    const nodalRows& nodal() const { return nodal_; }
    const blockList& wide() const { return wideRows_; }
    bool usesNodes() const { return usesNodes_; }

    //- For each cell, the rule that its stencil calls for
    const std::vector<cellRule>& rules() const { return rules_; }
};

} // namespace Foam::taylorGauss
