// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a stencil that goes by points treats each patch.

#pragma once

#include "placement.H"

namespace Foam::taylorGauss
{

enum class crossing : char
{
    sampled = 's',  //!< A face is a sample of every cell at its points
    crossed = 'c',  //!< The stencil goes on into the cells beyond
    mirrored = 'm', //!< The stencil goes on into the mirror image
    ownFace = 'o'   //!< A face is a sample of its own cell alone
};

//- One for each patch. All ranks agree on the patches that they all have.
List<crossing> crossingsOf(const placement& placed);

} // namespace Foam::taylorGauss
