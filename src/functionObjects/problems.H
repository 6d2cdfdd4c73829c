// SPDX-License-Identifier: GPL-3.0-or-later
//
// What keeps a function object from doing part of its work.

#pragma once

#include "error.H"

#include <vector>

namespace Foam::taylorGauss
{

struct refusal
{
    std::string reason;
};

//- Give up the piece of work in hand. All ranks must do so together.
[[noreturn]] inline void refuse(const std::string& reason)
{
    throw refusal{reason};
}

//- Collects the reasons, so that one field's problem does not stop the others
class problemList
{
    std::string text_;

public:
    void add(const std::string& reason)
    {
        text_ += (text_.empty() ? "" : "\n") + reason;
    }

    template<class Work>
    void attempt(Work work)
    {
        try
        {
            work();
        }
        catch (const refusal& refused)
        {
            add(refused.reason);
        }
        catch (const error& failure)
        {
            add(failure.message());
        }
    }

    bool empty() const { return text_.empty(); }

    //- The reasons, one to a line
    const char* text() const { return text_.c_str(); }
};

} // namespace Foam::taylorGauss
