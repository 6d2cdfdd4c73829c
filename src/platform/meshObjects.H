// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bases of the objects that a mesh owns, and deletes when it changes.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

#ifdef OPENFOAM

//- It belongs to the polyMesh, because the fvMesh drops its own objects only
//  after mapping the fields, during which dynamicRefineFvMesh can take a
//  gradient.
template<class Holder>
using untilTopologyChanges =
    MeshObject<polyMesh, TopologicalMeshObject, Holder>;

//- It is no MoveableMeshObject, which would survive the readUpdate that
//  postProcess calls between times.
template<class Holder>
using untilPointsMove = MeshObject<fvMesh, GeometricMeshObject, Holder>;

#else

template<class Holder>
struct untilTopologyChanges
    : DemandDrivenMeshObject<fvMesh, MoveableMeshObject, Holder>
{
    explicit untilTopologyChanges(const fvMesh& mesh)
        : DemandDrivenMeshObject<fvMesh, MoveableMeshObject, Holder>(mesh)
    {
    }

    bool movePoints() override { return true; }
};

template<class Holder>
using untilPointsMove =
    DemandDrivenMeshObject<fvMesh, DeletableMeshObject, Holder>;

#endif

} // namespace Foam::taylorGauss
