// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorDampedSnGrad.H"

#include "entryReader.H"
#include "faceLoop.H"

namespace Foam::taylorGauss
{

#define REGISTER(Type)                                                         \
    template<>                                                                 \
    const word taylorDampedSnGrad<Type>::typeName(typeName_());                \
    const fv::snGradScheme<Type>::addMeshConstructorToTable<                   \
        taylorDampedSnGrad<Type>>                                              \
        addTaylorDamped##Type;
FOR_EACH_FIELD_TYPE(REGISTER)
#undef REGISTER

namespace
{

// These are tangents of a face's non-orthogonality, as is the length of
// OpenFOAM's correction vector.

//- From here on a face is damped in full. With 1.5, slivers diverged.
constexpr scalar fullyDamped = 0.3;

//- Beyond this, 80.5 degrees, damping does not keep thin triangles stable, so
//  the explicit term fades.
constexpr scalar steepest = 6;

scalar readAlpha(Istream& entry)
{
    const auto* tokens = dynamic_cast<const ITstream*>(&entry);

    // Stock "limited" reads its own coefficient after the scheme inside it
    const label start = tokens ? tokens->tokenIndex() : 0;
    const bool isLimited = start > 1 && isWord((*tokens)[start - 2], "limited");
    if (tokens ? tokens->size() - start <= label(isLimited) : entry.eof())
    {
        return 1.5;
    }

    const token alpha(entry);
    if (!alpha.isNumber() || !(alpha.number() >= 1))
    {
        FatalIOErrorInFunction(entry)
            << "Found " << quoted(alpha).c_str()
            << " where 'taylorDamped' takes a factor of 1 or more, or nothing."
            << nl << "    It takes no coefficient of 'limited': write "
            << "'taylorDamped' alone, which means 1.5." << nl
            << exit(FatalIOError);
    }
    return alpha.number();
}

} // namespace

dampedFaces::dampedFaces(const meshGeometry& geometry, const scalar alpha)
    : deltaCoeffs(
          newFaceField<scalar>(
              geometry.mesh(),
              "taylorGauss:dampedCoeffs",
              dimless / dimLength)),
      vectors(
          newFaceField<vector>(
              geometry.mesh(), "taylorGauss:dampedVectors", dimless))
{
    const fvMesh& mesh = geometry.mesh();
    const steepFaces& undamped = steepFaces::of(mesh);
    deltaCoeffs.ref() == undamped.deltaCoeffs();
    forEachFace(
        mesh,
        [=](scalar& coeff, vector& rest, const vector& k, const vector& area)
        {
            const scalar factor =
                1 + (alpha - 1) * min(mag(k) / fullyDamped, scalar(1));
            coeff *= factor;
            rest = factor * k + (1 - factor) * area / (mag(area) + ROOTVSMALL);
            if (alpha > 1 && mag(k) > steepest)
            {
                rest *= sqr(steepest / mag(k));
            }
        },
        deltaCoeffs.ref(), vectors.ref(), undamped.vectors(), mesh.Sf());
}

const dampedFaces& dampedFaces::of(const fvMesh& mesh, const scalar alpha)
{
    return meshGeometry::of(mesh).cachedOn<dampedFaces>(nullptr, alpha, alpha);
}

template<class Type>
taylorDampedSnGrad<Type>::taylorDampedSnGrad(const fvMesh& mesh, Istream& entry)
    : taylorCorrectedSnGrad<Type>(mesh, entry),
      alpha_(readAlpha(entry))
{
}

} // namespace Foam::taylorGauss
