// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorSkew.H"

#include "cellRooms.H"
#include "entryReader.H"
#include "faceSkews.H"
#include "limitedSurfaceInterpolationScheme.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

namespace
{

//- A central scheme gets a share of linearUpwind: this times the relative skew,
//  of which at most a quarter counts. With none, a moved face value makes
//  energy in a flow of little viscosity. With half as much, a steady one on
//  very skewed cells takes several times as long to settle, and limitedLinear
//  is of order 1.4 on triangles.
scalar upwindingOf(const word& scheme)
{
    return scheme == "linear" ? 1 : scheme.find("limitedLinear") == 0 ? 2 : 0;
}

//- The share of "linear" in a weight, the rest being "upwind"
scalar linearShare(const scalar weight, const scalar linear, const scalar flux)
{
    const scalar whole = linear - pos0(flux);
    return mag(whole) < SMALL
               ? 0
               : std::clamp<scalar>((weight - pos0(flux)) / whole, 0, 1);
}

//- Shorten an extrapolation so that, in its own direction, it goes no further
//  than a bound and not against it. That is the rule of linearUpwindV.
template<class Type>
Type shortened(const Type& change, const Type& bound)
{
    scalar allowed = 0;
    scalar wanted = 0;
    for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
    {
        allowed += component(change, d) * component(bound, d);
        wanted += sqr(component(change, d));
    }
    return allowed >= wanted ? change
           : allowed > 0     ? Type(allowed / wanted * change)
                             : Type(Zero);
}

} // namespace

addFaceScheme(taylorSkew, Mesh);
addFaceScheme(taylorSkew, MeshFlux);

template<class Type>
taylorSkew<Type>::taylorSkew(const fvMesh& mesh, Istream& entry)
    : surfaceInterpolationScheme<Type>(mesh),
      flux_(mesh.magSf())
{
    failAt(
        entry, "'taylorSkew' needs a flux, and this term has none.\n    Give "
               "it to each convection term, such as div(phi,U), and not as a "
               "default. In other terms, write 'taylorLinear'.");
}

template<class Type>
taylorSkew<Type>::taylorSkew(
    const fvMesh& mesh, const surfaceScalarField& flux, Istream& entry)
    : surfaceInterpolationScheme<Type>(mesh),
      flux_(flux)
{
    entryReader reader(entry);
    if (!reader.peek().isWord())
    {
        failAt(
            entry, "Found " + quoted(reader.peek()) +
                       " where 'taylorSkew' takes a convection scheme, as in "
                       "'taylorSkew vanLeer'.");
    }
    inner_ = surfaceInterpolationScheme<Type>::New(mesh, flux, entry);

    const SubList<token> tokens = reader.skipInnerScheme();
    text_ = textOf(tokens);
    for (const char* moved :
         {"skewCorrected", "taylorLinear", "taylorFlux", "taylorSkew"})
    {
        if (std::any_of(
                tokens.begin(), tokens.end(),
                [=](const token& t) { return isWord(t, moved); }))
        {
            failAt(
                entry, "In 'taylorSkew " + text_ + "', '" + std::string(moved) +
                           "' already moves the value to the face centre. "
                           "Leave out one of the two.");
        }
    }
    for (const char* name : {"linearUpwind", "linearUpwindV", "LUST"})
    {
        if (inner_().type() == name)
        {
            gradientName_ = textIn(tokens[1]);
        }
    }
}

template<class Type>
void taylorSkew<Type>::keepInRange(
    const volField<Type>& field,
    surfaceScalarField& weights,
    surfaceField<Type>& correction) const
{
    const fvMesh& mesh = this->mesh();
    cellRooms rooms(field);

    // A boundary value is the condition's own, so only what we add is shortened
    for (const fvPatch& patch : mesh.boundary())
    {
        const Field<Type>& given = field.boundaryField()[patch.index()];
        Field<Type>& added = correction.boundaryFieldRef()[patch.index()];
        for (label i = 0; !patch.coupled() && i < patch.size(); ++i)
        {
            const label celli = patch.faceCells()[i];
            const Type change = given[i] + added[i] - field[celli];
            const scalar part =
                partThatFits(change, rooms.rise[celli], rooms.fall[celli]);
            added[i] =
                shortened(added[i], Type(added[i] - (1 - part) * change));
        }
    }

    // All that goes beyond upwind is made explicit. A weight on the downwind
    // cell would follow that cell's new value, which no bound has seen, and
    // can cancel the diagonal: k-epsilon with vanLeer then diverged.
    rooms.keepOnly(faceSkews::of(mesh).isSkewed);
    forEachFace(
        mesh,
        [](scalar& weight, Type& added, const scalar flux,
           const bothSides<Type>& value, const bothSides<scalar>& rise,
           const bothSides<scalar>& fall)
        {
            const scalar up = flux >= 0 ? rise.own : rise.other;
            if (up < ROOTVGREAT / 2)
            {
                added += (weight - pos0(flux)) * (value.own - value.other);
                added *=
                    partThatFits(added, up, flux >= 0 ? fall.own : fall.other);
                weight = pos0(flux);
            }
        },
        weights, correction, flux_, field, std::as_const(rooms.rise),
        std::as_const(rooms.fall));
}

template<class Type>
tmp<surfaceScalarField>
taylorSkew<Type>::weights(const volField<Type>& field) const
{
    const fvMesh& mesh = this->mesh();
    logSelection(mesh, typeName + ' ' + text_);
    const word& kind = inner_().type();
    const surfaceScalarField& linear = mesh.weights();

    // 1. Take the inner scheme's weights.
    auto result =
        newField<surfaceScalarField>(mesh, "taylorSkew:weights", dimless);
    surfaceScalarField& weights = result.ref();
    weights == inner_().weights(field);

    // 2. Find what taylorLinear would add.
    const fieldGradient<Type> gradient(
        field, typeName, gradientName_, gradientName_);
    pending_ = gradient.toFaceCentres();
    pendingFor_ = {&field, field.eventNo()};
    surfaceField<Type>& correction = pending_.ref();

    // 3. Join that with the inner scheme's own correction. Those of the
    // linearUpwind family are found here, to take the gradient only once.
    if (!gradientName_.empty())
    {
        forEachFace(
            mesh,
            [isV = kind == "linearUpwindV"](
                Type& added, const Type& extrapolated, const scalar weight,
                const scalar central, const scalar flux,
                const bothSides<Type>& value)
            {
                if (isV)
                {
                    added = shortened(
                        extrapolated,
                        Type(
                            (central - pos(flux)) * (value.own - value.other) +
                            added));
                    return;
                }
                const scalar psi = linearShare(weight, central, flux);
                added = psi * added + (1 - psi) * extrapolated;
            },
            correction, gradient.fromUpwind(flux_)(), std::as_const(weights),
            linear, flux_, field);
        return result;
    }

    // Where the two cells agree to round-off, a limiter's ratio is noise, and
    // its weight says nothing about the field.
    const bool isTvd = !inner_().corrected() &&
                       isA<limitedSurfaceInterpolationScheme<Type>>(inner_());
    const scalar agreeing = isTvd && kind != "upwind" ? 1e-6 : 0;
    const bool isLinear = kind == "linear";
    const scalar upwinding = upwindingOf(kind);
    const tmp<surfaceField<Type>> extrapolations =
        upwinding > 0 ? gradient.fromUpwind(flux_)
                      : tmp<surfaceField<Type>>(correction);
    forEachFace(
        mesh,
        [=](scalar& weight, Type& added, const Type& extrapolated,
            const scalar central, const scalar flux, const scalar skew,
            const bothSides<Type>& value)
        {
            const Type fall = value.own - value.other;
            const scalar psi = isLinear || mag(fall) < agreeing * mag(added)
                                   ? 1
                                   : linearShare(weight, central, flux);

            // A TVD scheme goes at most twice as far as the central one.
            const Type most = 2 * ((central - pos0(flux)) * fall + added);
            const Type upwind =
                isLinear ? extrapolated : shortened(extrapolated, most);
            const scalar share = upwinding * min(skew, scalar(0.25));
            added = psi * (added + share * (upwind - added));
            weight += share * (pos0(flux) - weight);
        },
        weights, correction, extrapolations(), linear, flux_,
        faceSkews::of(mesh).ratios(), field);
    if (inner_().corrected())
    {
        correction += inner_().correction(field);
    }
    else if (isTvd)
    {
        keepInRange(field, weights, correction);
    }
    return result;
}

template<class Type>
tmp<surfaceField<Type>>
taylorSkew<Type>::correction(const volField<Type>& field) const
{
    if (pendingFor_ != decltype(pendingFor_)(&field, field.eventNo()))
    {
        weights(field);
    }
    pendingFor_.first = nullptr;
    return tmp<surfaceField<Type>>(pending_.ptr());
}

} // namespace Foam::taylorGauss
