// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stencil of all cells and boundary faces that share a point with a cell.

#pragma once

#include "ghostValues.H"
#include "patchCrossing.H"
#include "rowBlock.H"

namespace Foam::taylorGauss
{

//- The interior rows come from pointAddressing and outlive it. The others tell
//  images of one cell apart by where they lie, so they count as geometry.
class pointStencil : public geometryCache<pointStencil>
{
    blockList blocks_;
    ghostValues ghosts_;

public:
    TypeNameNoDebug("taylorGauss:pointStencil");

    //- Collective
    pointStencil(
        const word& name, const fvMesh& mesh, const UList<crossing>& crossings);

    //- Fields share one unless they differ in which patches it passes through
    static const pointStencil&
    forRoles(const meshGeometry& geometry, const UList<patchRole>& roles);

    const blockList& blocks() const { return blocks_; }
    const ghostValues& ghosts() const { return ghosts_; }
};

} // namespace Foam::taylorGauss
