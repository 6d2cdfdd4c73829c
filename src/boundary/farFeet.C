// SPDX-License-Identifier: GPL-3.0-or-later

#include "farFeet.H"

namespace Foam::taylorGauss
{

farFeet::farFeet(const meshGeometry& geometry)
{
    // The longest slide, in units of the face's extent in that direction
    constexpr scalar mostSlide = 3;

    const fvMesh& mesh = geometry.mesh();
    for (const fvPatch& patch : mesh.boundary())
    {
        const label patchi = patch.index();
        if (geometry.patches().kind(patchi) != patchKind::ordinary ||
            !geometry.patch(patchi).isSkewed)
        {
            continue;
        }
        forAll(patch, i)
        {
            // The extent is multiplied by the length of the slide
            const vector slide = geometry.face(patchi, i).slide;
            scalar extent = 0;
            for (const label pointi : verticesOf(patch, i))
            {
                extent =
                    max(extent, slide & (geometry.patch(patchi).centres[i] -
                                         mesh.points()[pointi]));
            }

            // A slide of mere round-off can point where the face has no extent
            if (magSqr(slide) > mostSlide * extent &&
                magSqr(slide) > SMALL * patch.magSf()[i])
            {
                isFar_.resize(geometry.patches().nFaces());
                isFar_[geometry.patches().slot(patchi, i)] = true;
            }
        }
    }
}

const farFeet& farFeet::of(const meshGeometry& geometry)
{
    return geometry.cached<farFeet>();
}

} // namespace Foam::taylorGauss
