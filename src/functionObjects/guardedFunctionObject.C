// SPDX-License-Identifier: GPL-3.0-or-later

#include "guardedFunctionObject.H"

#include "Time.H"
#include "functionEntries.H"
#include "functionObjectPlatform.H"

namespace Foam::taylorGauss
{

// postProcess loads the fields in writeGradients(T) itself. If it cannot read
// one, it warns, calls no function object for that time, and exits with 0. The
// only trace is the file's name in FatalIOError.
problemList guardedFunctionObject::skippedTimes()
{
    problemList problems;
    const string& file = FatalIOError.ioFileName();
    if (postProcess && file != std::exchange(lastUnreadable_, file))
    {
        for (const string& field : inputs_)
        {
            if (file.find('/' + field) != string::npos)
            {
                problems.add(
                    "postProcess cannot read " + file +
                    ", and has left out that time.");
            }
        }
    }
    return problems;
}

guardedFunctionObject::~guardedFunctionObject()
{
    report(skippedTimes(), "The other times are done.");
}

problemList guardedFunctionObject::tryToRead(const dictionary& dict)
{
    // Every rank reads the same entries, so all of them fail or none
    const errorsThrow throwing;
    const trapsOff untrapped;
    problemList problems;
    problems.attempt(
        [&]
        {
            const dictionary& owner =
                dict.found("errors") ? dict : dict.parent();

            // In the list of function objects, one of them can have that name
            errors_ = owner.isDict("errors")
                          ? word("default")
                          : owner.lookupOrDefault<word>("errors", "default");
            fvMeshFunctionObject::read(dict);
            readSettings(dict);
            inputs_ = readFieldNames(dict);
        });
    return problems;
}

void guardedFunctionObject::report(
    const problemList& problems, const char* consequence) const
{
    if (problems.empty() || errors_ == "ignore")
    {
        return;
    }
    if (errors_ == "strict" || (postProcess && errors_ != "warn"))
    {
        // postProcess would catch an exception, and exit with 0
        const errorsThrow exiting(false);
        FatalIOErrorInFunction(errorPlace(name()))
            << problems.text() << nl << exit(FatalIOError);
    }
    Warning << "In the function object " << name() << ':' << nl
            << problems.text() << nl << consequence << nl << endl;
}

void guardedFunctionObject::start(const dictionary& dict)
{
    const problemList problems = tryToRead(dict);
    if (problems.empty())
    {
        return;
    }

    // OpenFOAM catches both kinds of error and applies the entry "errors". By
    // default it exits on the second kind, and only warns of the first.
    if (!postProcess && time_.timeIndex() > time_.startTimeIndex())
    {
        FatalErrorInFunction << problems.text() << nl << exit(FatalError);
    }
    FatalIOErrorInFunction(errorPlace(name()))
        << problems.text() << nl << exit(FatalIOError);
}

bool guardedFunctionObject::read(const dictionary& dict)
{
    report(tryToRead(dict), "It keeps its earlier settings.");
    return true;
}

bool guardedFunctionObject::write()
{
    problemList problems = skippedTimes();
    {
        // An error caught on some ranks would hang the others
        const errorsThrow throwing(!UPstream::parRun());

        // The values of a diverging field must not end the solver
        const trapsOff untrapped;
        problems.attempt([&] { work(problems); });
    }
    lastUnreadable_ = FatalIOError.ioFileName();
    report(problems, "The run goes on.");
    return true;
}

} // namespace Foam::taylorGauss
