// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that the later steps see of a field: its rows, where their samples sit,
// and the values of those that are not cells of this rank.

#pragma once

#include "rowBlock.H"

namespace Foam::taylorGauss
{

enum class stencilKind : unsigned char
{
    faces,
    points
};

template<class Type>
struct fieldSamples
{
    const meshGeometry& geometry;
    const List<patchRole> roles;
    const blockList* blocks;
    List<Type> fetched;

    //- One for each fetched value. Empty if no patch has value fractions.
    List<scalar> fractions;

    //- Collective
    fieldSamples(
        const volField<Type>& field,
        stencilKind stencil,
        List<patchRole>&& patchRoles);

    boundaryLocator locator() const { return {geometry, roles, fractions}; }
};

} // namespace Foam::taylorGauss
