// SPDX-License-Identifier: GPL-3.0-or-later
//
// openfoam.org's side of foamCompatibility.H: see comPlatform.H for what each
// name means. This fork has no version macro, so where its releases differ,
// there is an overload for each, of which one compiles.

#pragma once

#include "IStringStream.H"
#include "cyclicPolyPatch.H"
#include "surfaceFields.H"
#include "volFields.H"

#include <DemandDrivenMeshObject.H>
#include <distributionMapBase.H>
#include <utility>

namespace Foam::taylorGauss
{

constexpr bool isOpenfoamOrg = true;

template<class Type>
using volField = VolField<Type>;

template<class Type>
using surfaceField = SurfaceField<Type>;

using anyMeshObject = DeletableMeshObject<fvMesh>;

using rankMap = distributionMapBase;

// From version 15 a reduction operator is no template.
#if __has_include(<fviGrad.H>)
#define TAYLORGAUSS_ORG_15
template<class>
using sumOp = Foam::sumOp;
template<class>
using minOp = Foam::minOp;
template<class>
using maxOp = Foam::maxOp;
template<class>
using andOp = Foam::andOp;
template<class>
using orOp = Foam::orOp;
template<class>
using orEqOp = Foam::orEqOp;
template<class>
using plusEqOp = Foam::addEqOp;
#endif

//- Up to version 13
template<class Patch>
auto polyOf(const Patch& patch) -> decltype(patch.fvPatch::patch())
{
    return patch.fvPatch::patch();
}

template<class Patch>
auto polyOf(const Patch& patch) -> decltype(patch.fvPatch::poly())
{
    return patch.fvPatch::poly();
}

//- Up to version 13
template<class Mesh>
auto polyPatches(const Mesh& mesh) -> decltype(mesh.polyMesh::boundaryMesh())
{
    return mesh.polyMesh::boundaryMesh();
}

template<class Mesh>
auto polyPatches(const Mesh& mesh) -> decltype(mesh.polyMesh::boundary())
{
    return mesh.polyMesh::boundary();
}

inline label meshFaceOf(const fvPatch& patch, const label i)
{
    const fvMesh& mesh = patch.boundaryMesh().mesh();
    return mesh.conformal() ? polyOf(patch).start() + i
                            : mesh.polyFacesBf()[patch.index()][i];
}

inline label otherSideOf(const cyclicPolyPatch& patch)
{
    return patch.nbrPatchIndex();
}

inline tensor rotationInto(const fvPatch& patch, label)
{
    return static_cast<const coupledPolyPatch&>(polyOf(patch)).transform().T();
}

inline bool hasTransform(const coupledPolyPatch& patch)
{
    return patch.transform().transformsPosition();
}

template<class Type>
const volField<Type>* registeredField(const fvMesh& mesh, const word& name)
{
    return mesh.foundObject<volField<Type>>(name)
               ? &mesh.lookupObject<volField<Type>>(name)
               : nullptr;
}

//- A solver says this of its pressure, whose equation gives it a flux.
inline bool isFluxRequired(const fvMesh& mesh, const word& name)
{
    return mesh.schemes().fluxRequired(name);
}

inline ITstream& gradSchemeEntry(const fvMesh& mesh, const word& name)
{
    return mesh.schemes().grad(name);
}

template<class Object>
void discard(const fvMesh& mesh, const Object& object)
{
    mesh.objectRegistry::checkOut(
        const_cast<regIOobject&>(dynamic_cast<const regIOobject&>(object)));
}

template<class FaceField>
void markAsFlux(FaceField&)
{
}

inline void sumOverRanks(labelUList& counts)
{
    labelList sums(counts);
    Pstream::listCombineGather(sums, plusEqOp<label>());
    Pstream::listCombineScatter(sums);
    counts.deepCopy(sums);
}

//- This fork's ITstream(text) would be an empty stream of that name
inline ITstream streamOf(const std::string& text)
{
    IStringStream source(text);
    DynamicList<token> tokens;
    for (token t; source.good() && (source.read(t), t.good());)
    {
        tokens.append(t);
    }
    return ITstream("input", tokens);
}

inline void seek(ITstream& tokens, const label position)
{
    tokens.rewind();
    tokens.tokenIndex() = position;
}

inline bool isQuoted(const token& t)
{
    return t.isString();
}

inline wordRe patternIn(const token& t)
{
    return t.isWord() ? wordRe(t.wordToken())
                      : wordRe(t.stringToken(), wordRe::compOption::regExp);
}

template<class Type>
int exchangeConsistency(const int value)
{
    return value;
}

template<class Field>
void keepFromReuse(Field&)
{
}

inline bool exchangeThrowing(error& kind, const bool on)
{
    // No function tells the state, which is a protected member
    struct opened : error
    {
        static auto state() { return &opened::throwExceptions_; }
    };
    return std::exchange(kind.*opened::state(), on);
}

} // namespace Foam::taylorGauss
