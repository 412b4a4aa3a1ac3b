using System.CommandLine;

namespace Evacuation.Cad.Cli;

/// <summary><c>--strict</c>, which every command that plans drawings has.</summary>
internal sealed class StrictOption : Option<bool>
{
    public StrictOption()
        : base("--strict") => Description = "Exit with status 1 if there is a warning.";
}
