// SPDX-License-Identifier: GPL-3.0-or-later
//
// A function object whose problems end postProcess with exit status 1, and stop
// a solver only before its first step. The entry "errors" overrides both.

#pragma once

#include "fvMeshFunctionObject.H"
#include "problems.H"

namespace Foam::taylorGauss
{

class guardedFunctionObject : public functionObjects::fvMeshFunctionObject
{
    //- The entry "errors": default, warn, ignore or strict
    word errors_;

    //- The entry "fields", which postProcess may load for us
    DynamicList<string> inputs_;

    //- The file of the last error in reading that we know of
    string lastUnreadable_;

    //- Read the settings. If that is refused, the old ones must stay whole.
    virtual void readSettings(const dictionary& dict) = 0;

    virtual void work(problemList& problems) = 0;

    //- A problem if postProcess has left out a time since the last call
    problemList skippedTimes();

    problemList tryToRead(const dictionary& dict);
    void report(const problemList& problems, const char* consequence) const;

protected:
    using fvMeshFunctionObject::fvMeshFunctionObject;

    //- Read the settings, at the end of the derived constructor
    void start(const dictionary& dict);

public:
    ~guardedFunctionObject() override;

    bool read(const dictionary& dict) final;

    //- openfoam.org asks which fields to load. Ours find their own.
    virtual wordList fields() const { return {}; }

    bool execute() final { return true; }
    bool write() final;
};

} // namespace Foam::taylorGauss
