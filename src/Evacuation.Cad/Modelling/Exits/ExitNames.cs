using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Modelling;

/// <summary>Keeps the names of a building's exits apart, whatever their case.</summary>
/// <param name="reserved">The names of exits that the source has closed already.</param>
/// <param name="log">Is told of each exit that is renamed.</param>
internal sealed class ExitNames(IEnumerable<string> reserved, FindingLog log)
{
    private readonly HashSet<string> taken = new(reserved, StringComparer.OrdinalIgnoreCase);

    public IReadOnlySet<string> Taken => taken;

    /// <summary>The exit, with a new name if it has none or its own is taken.</summary>
    public Exit Name(Exit exit)
    {
        if (exit.Id.Length == 0)
            return exit with { Id = TakeFirstFree("E", from: 1) };
        if (taken.Add(exit.Id))
            return exit;

        string id = TakeFirstFree($"{exit.Id}-", from: 2);
        log.Note(
            FindingCodes.ExitRenamed,
            $"Two exits are called '{exit.Id}', so this one became '{id}'. Give each its own ID.",
            exit.Line.Middle
        );
        return exit with { Id = id };
    }

    private string TakeFirstFree(string stem, int from)
    {
        for (int number = from; ; number++)
        {
            string id = Invariant($"{stem}{number}");
            if (taken.Add(id))
                return id;
        }
    }
}
