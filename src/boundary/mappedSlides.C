// SPDX-License-Identifier: GPL-3.0-or-later

#include "mappedSlides.H"

#include "forkBoundary.H"

namespace Foam::taylorGauss
{

bool hasMappedFeet(const fvPatch& patch)
{
    return mappedPartner(patch) != nullptr;
}

vectorField slidesToMappedFeet(const meshGeometry& geometry, const label patchi)
{
    const fvPatch& patch = geometry.mesh().boundary()[patchi];
    const polyPatch& other = *mappedPartner(patch);
    const vectorField& otherCentres = other.boundaryMesh().mesh().cellCentres();

    // One message carries all that is needed of each face across
    tensorField across(other.size());
    forAll(across, i)
    {
        const point centre = other.faceCentres()[i];
        across[i] = tensor(
            centre, otherCentres[other.faceCells()[i]] - centre,
            vector(1, sqrt(mag(other.faceAreas()[i])), 0));
    }
    fetchFromPartner(patch, across);

    vectorField slides(patch.size());
    forAll(slides, i)
    {
        slides[i] = geometry.face(patchi, i).slide;
        const scalar coverage = across[i].zx();
        if (coverage < SMALL || patch.magSf()[i] < VSMALL)
        {
            continue;
        }
        const tensor mean = across[i] / coverage;
        const tensor inPlane =
            tensor::I - sqr(patch.Sf()[i] / patch.magSf()[i]);
        slides[i] += inPlane & mean.y();

        // Faces that do not match lie a little apart. A longer way is an offset
        // of the whole patch, which the values know nothing of.
        const vector apart = inPlane & (mean.x() - patch.Cf()[i]);
        if (mag(apart) < mean.zy() + sqrt(patch.magSf()[i]))
        {
            slides[i] += apart;
        }
    }
    return slides;
}

} // namespace Foam::taylorGauss
