// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stencil with one sample across each face of a cell.

#pragma once

#include "rowBlock.H"

namespace Foam::taylorGauss
{

class faceStencil : public addressingCache<faceStencil>
{
    blockList blocks_;

public:
    TypeNameNoDebug("taylorGauss:faceStencil");

    explicit faceStencil(const fvMesh& mesh);

    const blockList& blocks() const { return blocks_; }
};

} // namespace Foam::taylorGauss
