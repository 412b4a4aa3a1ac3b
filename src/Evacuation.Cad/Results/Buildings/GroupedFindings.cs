using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Results;

/// <summary>Joins findings that say the same of several storeys, as those of a typical floor do.</summary>
internal static class GroupedFindings
{
    /// <summary>
    /// The first of each group, whose place is on the first of its storeys. One about the whole building has none.
    /// </summary>
    internal static List<(Finding Finding, List<string> Storeys)> Of(IEnumerable<Finding> findings) =>
        Alike(findings).ConvertAll(group => (group[0], StoreysOf(group)));

    /// <summary>The groups, in the order of their first findings. None has two findings of one storey.</summary>
    internal static List<List<Finding>> Alike(IEnumerable<Finding> findings)
    {
        var groups = new List<List<Finding>>();
        var byWording = new Dictionary<Wording, List<List<Finding>>>();
        foreach (Finding finding in findings)
        {
            var wording = new Wording(finding.Code, finding.Severity, finding.Text.For(Audience.Command));
            if (!byWording.TryGetValue(wording, out List<List<Finding>>? worded))
                byWording[wording] = worded = [];

            if (worded.Find(group => MayJoin(finding, group)) is { } known)
            {
                known.Add(finding);
                continue;
            }

            worded.Add([finding]);
            groups.Add(worded[^1]);
        }

        return groups;
    }

    // The same words twice on one storey are about two places, and each is worth a look.
    private static bool MayJoin(Finding finding, List<Finding> group) =>
        finding.Storey is not null && group.TrueForAll(other => other.Storey is { } name && name != finding.Storey);

    private static List<string> StoreysOf(List<Finding> group) =>
        [.. group.Select(finding => finding.Storey).OfType<string>()];

    private sealed record Wording(string Code, Severity Severity, string Message);
}
