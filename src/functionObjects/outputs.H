// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes files so that none replaces another of the same run, or fails unseen.

#pragma once

#include "fieldHelpers.H"
#include "problems.H"

#include <map>

namespace Foam::taylorGauss
{

//- The names that one function object writes under
class outputNames
{
    //- Who holds each name and for what content, by region and place, over all
    //  function objects
    using holder = std::pair<const outputNames*, std::string>;
    static inline std::map<std::array<std::string, 3>, holder> claimed_;

    const fvMesh& mesh_;

    word claim(
        const std::string& place,
        const word& wanted,
        const std::string& content,
        bool isTaken) const;

public:
    explicit outputNames(const fvMesh& mesh) : mesh_(mesh) {}
    outputNames(const outputNames&) = delete;
    void operator=(const outputNames&) = delete;
    ~outputNames();

    //- The name wanted, or that with @2, @3, ... if other content has it. The
    //  same content gets the same name each time. Collective.
    word ofField(const word& wanted, const std::string& content) const;

    //- The same, for a folder in postProcessing
    word ofFolder(const word& wanted) const;
};

//- Write a field. All ranks refuse if one fails. Collective.
void writeOrRefuse(const regIOobject& field);

//- The master writes the text, and all ranks refuse if it fails. Collective.
void writeOrRefuse(const fileName& path, const std::string& text);

//- Refuse a field that is not finite in every cell and on every face, which
//  OpenFOAM could not read again. Collective.
template<class Type>
void writeIfFinite(const volField<Type>& field)
{
    DynamicList<Type> onFaces;
    for (const fvPatchField<Type>& patch : field.boundaryField())
    {
        onFaces.append(patch);
    }
    if (!isFiniteEverywhere(field) || !isFiniteEverywhere(onFaces))
    {
        refuse(
            "Not writing " + field.name() +
            ", which is not finite everywhere.");
    }
    writeOrRefuse(field);
}

} // namespace Foam::taylorGauss
