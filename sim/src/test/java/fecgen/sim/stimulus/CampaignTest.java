package fecgen.sim.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.Core;
import fecgen.model.InvalidInputException;
import fecgen.model.Received;
import fecgen.sim.CoreWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CampaignTest {
  private static List<Share> shares(Campaign campaign) {
    List<Share> shares = new ArrayList<>();
    campaign.deal(10, shares::add);
    return shares;
  }

  private static Campaign counting(int words) {
    return Campaign.of(
        IntStream.rangeClosed(1, words).mapToObj(i -> Received.of(new int[] {i})).iterator(), 1);
  }

  @Test
  void shardsAddUpToTheWholeCampaign() {
    for (int words : new int[] {41, 50, 99}) {
      Campaign whole = Campaign.of(words, 1);
      for (int count = 1; count <= 5; count++) {
        List<Share> together = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
          Campaign shard = whole.shard(index, count);
          together.addAll(shares(shard));
          assertThat(shard.size(10)).isEqualTo(shares(shard).stream().mapToInt(Share::size).sum());
        }
        assertThat(together).containsExactlyInAnyOrderElementsOf(shares(whole));
      }
      assertThat(whole.size(10)).isEqualTo(words);
    }
  }

  @Test
  void onlyASlowCoreGetsFewerWordsByDefault() {
    assertThat(Campaign.defaultWords(CoreWords.core("--n 65535 --k 65531 --q 65536")))
        .isEqualTo(1000);
    Core slow = CoreWords.core("--preset jt65 --radius 34");
    assertThat(Campaign.defaultWords(slow))
        .isLessThan(1000)
        .isEqualTo(30_000_000 / slow.decoder().cyclesPerWord());
  }

  @Test
  void usersWordsKeepTheirNumbersInAShard() {
    List<Share> shares = shares(counting(35).shard(2, 2));
    assertThat(shares).extracting(Share::firstWord).containsExactly(11L, 31L);
    assertThat(shares.get(1).userWords())
        .extracting(word -> word.symbols()[0])
        .containsExactly(31, 32, 33, 34, 35);
  }

  @Test
  void aRunWithNothingToCheckIsRefused() {
    assertThatThrownBy(() -> Campaign.of(20, 1).shard(3, 3).size(10))
        .hasMessageContaining("fewer shards");
    assertThatThrownBy(() -> shares(counting(20).batch(3)))
        .hasMessageContaining("end with batch 2");
    assertThatThrownBy(() -> shares(counting(0))).hasMessageContaining("no words");
    assertThatThrownBy(() -> Campaign.of(0, 1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Campaign.of(9, 1).shard(0, 2)).hasMessageContaining("from 1 to N");
  }
}
