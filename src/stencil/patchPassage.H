// SPDX-License-Identifier: GPL-3.0-or-later
//
// How the point stencil treats each patch.

#pragma once

#include "meshGeometry.H"
#include "patchRole.H"

namespace Foam::taylorGauss
{

enum class passage : char
{
    wall = 'w',     //!< A face is a sample of every cell at its points
    crossed = 'c',  //!< The stencil goes on into the cells beyond
    mirrored = 'm', //!< The stencil goes on into the mirror image
    ownFace = 'o'   //!< A face is a sample of its own cell alone
};

//- For the patches that are not processor patches, the same on every rank
List<passage>
passagesOf(const meshGeometry& geometry, const UList<patchRole>& roles);

} // namespace Foam::taylorGauss
