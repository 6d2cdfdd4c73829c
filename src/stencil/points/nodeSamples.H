// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry of the nodes' samples, which is all that a motion renews.

#pragma once

#include "meshNodes.H"
#include "placement.H"
#include "rowLayout.H"

namespace Foam::taylorGauss
{

class nodeSamples : public meshNodes, public updatedInPlace
{
    //- By slot, ghosts included: the centre of its cell, and its face
    List<point> centres_;
    List<vector> toFeet_, slides_;
    List<scalar> shares_;

    //- Empty if no node has a hole
    labelTable withoutHoles_;

    mutable std::unique_ptr<rowLayout> layout_;

    void leaveOutHoles(const meshGeometry& geometry);

public:
    using meshNodes::meshNodes;

    void update(const meshGeometry& geometry, const UList<crossing>&);

    //- Fields share one unless they differ in which patches it passes through.
    //  Collective.
    static const nodeSamples& of(const placement& placed);

    //- The samples of each node, less the holes of an overset mesh. A node
    //  whose cells are all holes keeps them.
    const labelTable& usable() const
    {
        return withoutHoles_.size() ? withoutHoles_ : samples;
    }

    //- The same, as one row for each node
    const rowLayout& layout() const;

    //- The sample in a slot, for a row whose own value sits at a point
    sample locate(label slot, const point& own, const placement& placed) const;

    boundaryFace face(const label slot) const
    {
        return {toFeet_[slot], slides_[slot], shares_[slot]};
    }

    //- Append the ghosts to the lists of a placement, in place of any that they
    //  have. Collective.
    void appendGhosts(placement& placed) const;
};

} // namespace Foam::taylorGauss
