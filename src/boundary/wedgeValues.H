// SPDX-License-Identifier: GPL-3.0-or-later
//
// A wedge's face has the value of its cell, turned about the axis into its
// plane.

#pragma once

#include "meshGeometry.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

struct wedgeValue
{
    tensor rotation;

    //- From the turned cell centre to the face centre
    vector toCentre;
};

inline wedgeValue
wedgeValueOf(const meshGeometry& geometry, const label patchi, const label i)
{
    const auto& wedge = static_cast<const wedgePolyPatch&>(
        polyPatches(geometry.mesh())[patchi]);
    const boundaryFace face = geometry.face(patchi, i);

    // The chord of the turn runs halfway between the normals of the two planes
    const vector chord = wedge.n() + wedge.centreNormal() *
                                         sign(wedge.centreNormal() & wedge.n());
    return {
        wedge.faceT(), face.toFoot + face.slide -
                           chord * (mag(face.toFoot) / (chord & wedge.n()))};
}

//- The rotations that give the cells beyond the wedge patches of this rank
inline std::vector<tensor> wedgeTurns(const meshGeometry& geometry)
{
    std::vector<tensor> turns;
    for (const fvPatch& patch : geometry.mesh().boundary())
    {
        if (geometry.patches().kind(patch.index()) == patchKind::wedge &&
            patch.size())
        {
            turns.push_back(
                static_cast<const wedgePolyPatch&>(polyOf(patch)).cellT());
        }
    }
    return turns;
}

} // namespace Foam::taylorGauss
