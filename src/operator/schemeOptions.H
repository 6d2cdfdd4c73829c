// SPDX-License-Identifier: GPL-3.0-or-later
//
// A member of the family, with the arguments that its entry gives.

#pragma once

#include "entryOptions.H"
#include "schemeTable.H"
#include "stencil.H"

namespace Foam::taylorGauss
{

struct schemeOptions : entryOptions
{
    schemeDefinition definition;

    //- How many objects of the class singleUseScope there are
    static inline int nSingleUses = 0;

    //- The defaults of a scheme
    schemeOptions(const word& scheme, const schemeDefinition& meaning)
        : entryOptions(scheme, meaning.parts, meaning.defaultExponent),
          definition(meaning)
    {
        needsDerivatives = meaning.isQuadratic;
        centresFarFeet = meaning.isRobust;
    }

    //- From a stream that has just given the scheme's name. Without a meaning,
    //  that name is looked up in the table.
    static schemeOptions from(
        Istream& entry,
        const fvMesh& mesh,
        const schemeDefinition* meaning = nullptr)
    {
        entryReader reader(entry);
        const word scheme = reader.schemeName();
        meaning = meaning ? meaning : findScheme(scheme);
        if (!meaning)
        {
            reader.fail("'" + scheme + "' is none of " + schemeNames() + ".");
        }

        schemeOptions options(scheme, *meaning);
        options.inheritBoundary(reader.outerOption());
        options.read(reader, mesh);
        return options;
    }

    stencilKind stencil() const
    {
        if (hasPointStencil || definition.isQuadratic)
        {
            return nSingleUses ? stencilKind::passing : stencilKind::points;
        }
        return definition.isRobust ? stencilKind::robust : stencilKind::faces;
    }

    //- How face rows are solved, and the wide rows of a point stencil
    rowRule rule() const
    {
        return {
            atIntersection ? definition.weighAtIntersection : definition.weigh,
            exponent, definition.isQuadratic};
    }
};

} // namespace Foam::taylorGauss
