// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldSamples.H"

#include "boundaryValues.H"
#include "faceRows.H"
#include "pointRows.H"

namespace Foam::taylorGauss
{

template<class Type>
fieldSamples<Type>::fieldSamples(
    const volField<Type>& field,
    const stencilKind stencil,
    List<patchRole>&& patchRoles)
    : geometry(meshGeometry::current(field.mesh())),
      roles(std::move(patchRoles)),
      fetched(boundaryValues(field, roles, geometry)),
      fractions(boundaryFractions(field, roles))
{
    if (stencil == stencilKind::faces)
    {
        blocks = &faceStencil::New(field.mesh()).blocks();
        return;
    }

    const pointStencil& points = pointStencil::forRoles(geometry, roles);
    blocks = &points.blocks();
    points.ghosts().appendTo(
        fetched, [&](const label celli) { return field[celli]; });
    if (hasFractions(roles))
    {
        points.ghosts().appendTo(fractions, [](label) { return scalar(1); });
    }
}

template struct fieldSamples<scalar>;
template struct fieldSamples<vector>;

} // namespace Foam::taylorGauss
