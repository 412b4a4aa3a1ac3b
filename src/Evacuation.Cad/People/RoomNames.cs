using Evacuation.Cad.Files;

namespace Evacuation.Cad.People;

/// <summary>Whether the people of other rooms may be led through a room.</summary>
internal enum Crossing
{
    /// <summary>Nothing says so either way.</summary>
    Unknown,

    /// <summary>It is there to be walked through, like a corridor or a lobby.</summary>
    Passage,

    /// <summary>It may be locked or in use, like an office, a classroom, a store or a kitchen.</summary>
    Private,
}

/// <summary>Tells from a room's names whether it may be crossed, by the words in room-names.txt.</summary>
internal static class RoomNames
{
    private static readonly string[] Lines = Resources
        .Text("room-names.txt")
        .Split('\n', StringSplitOptions.TrimEntries);
    private static readonly string[] PassageWords = WordsAfter("passage:");
    private static readonly string[] PrivateWords = WordsAfter("private:");

    public static Crossing CrossingOf(IEnumerable<string> names)
    {
        string[] words = [.. names.SelectMany(NameWords.Of).Select(NameWords.WithoutAccents).Distinct()];
        if (HasAny(PassageWords))
            return Crossing.Passage;
        return HasAny(PrivateWords) ? Crossing.Private : Crossing.Unknown;

        bool HasAny(string[] patterns) => words.Any(word => patterns.Any(pattern => NameWords.Matches(pattern, word)));
    }

    private static string[] WordsAfter(string heading) =>
        [
            .. Lines
                .Where(line => line.StartsWith(heading, StringComparison.Ordinal))
                .SelectMany(line => line.Split(' ').Skip(1)),
        ];
}
