using System.CommandLine;

namespace Evacuation.Cad.Cli;

/// <summary><c>--force</c>, which every command that writes files has.</summary>
internal sealed class ForceOption : Option<bool>
{
    public ForceOption()
        : base("--force") => Description = "Replace a file in the way even if evac did not write it.";
}
