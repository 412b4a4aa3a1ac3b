using Evacuation.Cad.Codes;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.People;

/// <summary>The people that a model suggests for one of its rooms.</summary>
/// <param name="People">A head count; null if it goes by its area.</param>
/// <param name="AreaPerPerson">In square metres; null if it has a head count.</param>
/// <param name="Reason">Where that comes from, as a phrase that can follow "from".</param>
internal sealed record RoomSuggestion(double? People, double? AreaPerPerson, string Reason)
{
    private static readonly WordList Uses = new("room-uses.txt");

    /// <summary>By its properties, or else by its name. Null if neither says anything.</summary>
    public static RoomSuggestion? For(RoomFacts room, CodeTable code)
    {
        if (room.People is { } people)
            return new(people, AreaPerPerson: null, "the model's head count");
        if (room.AreaPerPerson is { } area)
            return new(People: null, area, "the model's area per person");
        if (code.AreaPerPerson(room.Use) is { } ofType)
            return new(People: null, ofType, $"the occupancy type '{room.Use}'");
        return ByWords(room.Use, "occupancy type") ?? ByWords(room.Title, "name");

        RoomSuggestion? ByWords(string text, string source)
        {
            string? use = NameWords.Of(text).Select(Uses.HeadingOf).OfType<string>().MinBy(code.AreaPerPerson);
            return use is null
                ? null
                : new(People: null, code.AreaPerPerson(use), $"the use '{use}', as the {source} suggests");
        }
    }
}
