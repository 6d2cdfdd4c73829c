// SPDX-License-Identifier: GPL-3.0-or-later
//
// The two lifetimes of what the library keeps on a mesh.

#pragma once

#include "foamCompatibility.H"

namespace Foam::taylorGauss
{

//- Lasts until the topology changes
template<class Type>
using addressingCache = MeshObject<fvMesh, TopologicalMeshObject, Type>;

//- A class of our own, so that meshGeometry can drop all of them at once
template<class Mesh>
struct geometricObject : GeometricMeshObject<Mesh>
{
    using GeometricMeshObject<Mesh>::GeometricMeshObject;
};

//- Lasts until the geometry changes. Not a MoveableMeshObject, which would
//  survive the readUpdate that postProcess calls between times.
template<class Type>
using geometryCache = MeshObject<fvMesh, geometricObject, Type>;

} // namespace Foam::taylorGauss
