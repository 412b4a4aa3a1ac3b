using System.Text.RegularExpressions;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Output;

/// <summary>The modules and the styles with which a report and the editor show a plan.</summary>
internal static partial class ViewerFiles
{
    public const string Styles = "viewer.css";

    public static string[] Names { get; } = [Styles, "dom.js", "viewer.js", "layer-switches.js"];

    /// <summary>
    /// A module and all that it imports as one script, since a report is one file. They share one scope there, so no
    /// two may declare the same name.
    /// </summary>
    public static string Bundle(string module)
    {
        HashSet<string> added = [];
        return WithImports(module);

        string WithImports(string name)
        {
            if (!added.Add(name))
                return "";

            string text = Export().Replace(Resources.Text(name), "");
            IEnumerable<string> imported = Import()
                .Matches(text)
                .Select(line => WithImports(line.Groups["name"].Value));
            return string.Concat(imported) + Import().Replace(text, "");
        }
    }

    [GeneratedRegex(@"^import \{[^}]*\} from '\./(?<name>[\w.-]+)';\r?\n", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex("^export ", RegexOptions.Multiline)]
    private static partial Regex Export();
}
