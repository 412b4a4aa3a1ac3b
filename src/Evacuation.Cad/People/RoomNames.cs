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
    private static readonly WordList Words = new("room-names.txt");

    public static Crossing CrossingOf(IEnumerable<string> names)
    {
        string?[] headings = [.. names.SelectMany(NameWords.Of).Distinct().Select(Words.HeadingOf)];
        if (headings.Contains("passage"))
            return Crossing.Passage;

        return headings.Contains("private") ? Crossing.Private : Crossing.Unknown;
    }
}
