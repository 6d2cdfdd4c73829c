// SPDX-License-Identifier: GPL-3.0-or-later
//
// openfoam.com's side of foamCompatibility.H. A header that only this fork has
// is in angle brackets, so that wmake does not look for it on the other.

#pragma once

#if OPENFOAM < 2212
#error "taylorGauss needs OpenFOAM v2212 or later"
#endif

#include "cyclicPolyPatch.H"
#include "surfaceFieldsFwd.H"
#include "volFields.H"

#include <MeshObject.H>
#include <mapDistributeBase.H>
#include <utility>

namespace Foam::taylorGauss
{

//- For messages, and for tests of what one fork lacks
constexpr bool isOpenfoamOrg = false;

template<class Type>
using volField = GeometricField<Type, fvPatchField, volMesh>;

template<class Type>
using surfaceField = GeometricField<Type, fvsPatchField, surfaceMesh>;

//- The base of what stock schemes keep on a mesh
using anyMeshObject = TopologicalMeshObject<fvMesh>;

//- Sends the items of a list to other ranks
using rankMap = mapDistributeBase;

inline const polyPatch& polyOf(const fvPatch& patch)
{
    return patch.patch();
}

inline const polyBoundaryMesh& polyPatches(const polyMesh& mesh)
{
    return mesh.boundaryMesh();
}

//- The face of the polyMesh that a patch's face is, or is a part of
inline label meshFaceOf(const fvPatch& patch, const label i)
{
    return patch.patch().start() + i;
}

inline label otherSideOf(const cyclicPolyPatch& patch)
{
    return patch.neighbPatchID();
}

//- Turns a vector from the other side of a coupled face to this side
inline tensor rotationInto(const fvPatch& patch, const label i)
{
    const auto& coupled = static_cast<const coupledPolyPatch&>(patch.patch());
    if (coupled.parallel())
    {
        return tensor::I;
    }
    return coupled.forwardT()[coupled.forwardT().size() > 1 ? i : 0];
}

//- True if the other side is turned or shifted
inline bool hasTransform(const coupledPolyPatch& patch)
{
    return !patch.parallel() || patch.separated();
}

//- Null if the mesh has none of that name
template<class Type>
const volField<Type>* registeredField(const fvMesh& mesh, const word& name)
{
    return mesh.findObject<volField<Type>>(name);
}

//- A solver says this of its pressure, whose equation gives it a flux.
inline bool isFluxRequired(const fvMesh& mesh, const word& name)
{
    return mesh.fluxRequired(name);
}

inline ITstream& gradSchemeEntry(const fvMesh& mesh, const word& name)
{
    return mesh.gradScheme(name);
}

//- Delete an object that the mesh owns
inline void discard(const fvMesh& mesh, const regIOobject& object)
{
    mesh.thisDb().checkOut(object.name());
}

//- Say of a face field that it changes sign with the face's direction
template<class FaceField>
void markAsFlux(FaceField& field)
{
    field.setOriented();
}

//- Add up each item over all ranks
inline void sumOverRanks(labelUList& counts)
{
    reduce(
        counts.data(), counts.size(), sumOp<label>(), UPstream::msgType(),
        UPstream::worldComm);
}

//- The tokens of some text
inline ITstream streamOf(const std::string& text)
{
    return ITstream(text);
}

inline void seek(ITstream& tokens, const label position)
{
    tokens.seek(position);
}

//- True for a string in double quotes
inline bool isQuoted(const token& t)
{
    return t.isQuotedString();
}

//- A word matches itself, and a string in quotes is a regular expression
inline wordRe patternIn(const token& t)
{
    wordRe pattern;
    pattern.assign(t);
    return pattern;
}

//- Set whether field algebra evaluates patches, and return what it was
template<class Type>
int exchangeConsistency(const int value)
{
#if OPENFOAM >= 2506
    return FieldBase::localBoundaryConsistency(value);
#elif OPENFOAM >= 2312
    return std::exchange(volField<Type>::Boundary::localConsistency, value);
#else
    return value;
#endif
}

//- Keep field algebra from writing its result over a new velocity gradient.
//  T(grad(U)) would do so through two __restrict__ pointers, and conda-forge's
//  build then loses a component. A cached gradient is safe as it is.
template<class Type>
void keepFromReuse([[maybe_unused]] tmp<volField<Type>>& gradient)
{
#if OPENFOAM >= 2312
    const fvMesh& mesh = gradient().mesh();
    if (std::is_same_v<Type, tensor> &&
        gradient().dimensions() == dimVelocity / dimLength &&
        (!mesh.cache(gradient().name()) || mesh.changing()))
    {
        // Whoever stores it now stores a copy, which needs the name
        gradient.ref().checkOut();
        gradient.ref().registerObject(false);
        gradient.protect(true);
    }
#endif
}

//- Set whether an error throws, and return what it was
inline bool exchangeThrowing(error& kind, const bool on)
{
    return kind.throwing(on);
}

} // namespace Foam::taylorGauss
